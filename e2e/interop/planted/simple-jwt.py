"""A one-view Django REST framework API behind Simple JWT, with two users."""
import os
import sys
from wsgiref.simple_server import make_server

from django.conf import settings
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.urls import path

settings.configure(
    SECRET_KEY=os.environ["SECRET_KEY"],
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework_simplejwt.authentication.JWTAuthentication"],
        "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    },
    SIMPLE_JWT={"ISSUER": os.environ["ISSUER"], "AUDIENCE": "orders"},
)
application = get_wsgi_application()

# These read the settings as they load.
from django.contrib.auth.models import User
from rest_framework.decorators import api_view
from rest_framework.response import Response


@api_view()
def orders(request):
    return Response([])


urlpatterns = [path("orders", orders)]

call_command("migrate", verbosity=0)
for name in ("ann", "raj"):
    User.objects.create(username=name)
make_server("127.0.0.1", int(sys.argv[1]), application).serve_forever()
