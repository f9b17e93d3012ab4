import { valueOf, type Request } from '../evidence/requests/request';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';

const NOT_ABSOLUTE = {
  code: 'request-parameter',
  message: 'redirect_uri is {{uri}}, which is not an absolute URL.',
  path: 'redirect_uri',
  severity: 'warning',
  source: rfc(6749, '3.1.2'),
} as const;

const messages = defineMessages('redirect-uri', {
  encodedTwice: { ...NOT_ABSOLUTE, remedy: 'Percent-encode it only once.' },
  notAbsolute: {
    ...NOT_ABSOLUTE,
    remedy: 'Send the whole address that is registered for the app, with its scheme, such as https://.',
  },
});

/** The value that some services use for a sign-in in a pop-up, and a template that the code has yet to fill. */
const NOT_AN_ADDRESS = /^postmessage$|[{}]|%s/;
/** These parse as URLs, but only with the host taken for a scheme, or a slash made up. */
const LACKS_ITS_START = /^[\w.-]+:\d+(?:[/?]|$)|^https?:(?!\/\/[^/])/i;

const isAbsolute = (uri: string) => URL.canParse(uri) && !LACKS_ITS_START.test(uri) && !/\s/.test(uri);

export function checkRedirectUri({ parameters }: Request): Finding[] {
  const uri = valueOf(parameters, 'redirect_uri');
  if (!uri || NOT_AN_ADDRESS.test(uri) || isAbsolute(uri)) return [];
  // Where an & is missing, the next parameter's value is in this one, and may be a secret.
  const shown = quote(uri.replace(/=.+/s, '=…'));
  return [messages[/^\w+%3A/i.test(uri) ? 'encodedTwice' : 'notAbsolute']({ uri: shown })];
}
