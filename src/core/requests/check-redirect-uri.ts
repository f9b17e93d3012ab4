import { finding, rfc, type Finding } from '../vocabulary/finding';
import { valueOf, type Request } from '../evidence/requests/request';
import type { Sent } from './sent';

/** Google's word for a sign-in in a pop-up, and a template that the code has yet to fill. */
const NOT_AN_ADDRESS = /^postmessage$|[{}]|%s/;
/** These parse as URLs, but only with the host taken for a scheme, or a slash made up. */
const LACKS_ITS_START = /^[\w.-]+:\d+(?:[/?]|$)|^https?:(?!\/\/[^/])/i;

const isAbsolute = (uri: string) => URL.canParse(uri) && !LACKS_ITS_START.test(uri) && !/\s/.test(uri);

export function checkRedirectUri({ parameters }: Request, { quote }: Sent): Finding[] {
  const uri = valueOf(parameters, 'redirect_uri');
  if (!uri || NOT_AN_ADDRESS.test(uri) || isAbsolute(uri)) return [];
  // Where an & is missing, the next parameter's value is in this one, and may be a secret.
  const shown = quote(uri.replace(/=.+/s, '=…'));
  const remedy = /^\w+%3A/i.test(uri)
    ? 'Percent-encode it only once.'
    : 'Send the whole address that is registered for the app, with its scheme, such as https://.';
  return [
    finding('request-parameter', `redirect_uri is ${shown}, which is not an absolute URL.`, remedy, {
      path: 'redirect_uri',
      severity: 'warning',
      source: rfc(6749, '3.1.2'),
    }),
  ];
}
