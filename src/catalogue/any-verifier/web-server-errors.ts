import type { Verifier } from '@/core/evidence/errors/verifier';

/** The status 431, and the words of nginx, IIS, Tomcat and Apache for it. */
export const webServerErrors: Verifier = {
  name: 'The web server',
  messages: [
    {
      says: [
        'Request Header Fields Too Large',
        'Request Header Or Cookie Too Large',
        'The size of the request headers is too long',
        'Request header is too large',
        'Size of a request header field exceeds server limit',
        'Request header exceeds LimitRequestFieldSize',
      ],
      about: 'stopped',
      meaning: 'The request’s headers are over the server’s limit, so it was dropped before any token was read.',
      remedy:
        'Put fewer groups or roles in the token, clear old cookies, or raise the limit on each server on the way.',
    },
  ],
};
