import { asNumber, asText, isObject, show, valueAsText, type Json } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import { formatDuration } from '../basics/time';
import { count, shorten } from '../basics/words';

/** RFC 6749 §4.1.2.1 and §5.2. */
const ERRORS = new Map([
  ['access_denied', 'The user, or their account’s admin, declined. Open the authorize URL again and allow the app.'],
  ['invalid_request', 'A parameter is missing, repeated or malformed. Send the request exactly as it is built here.'],
  [
    'invalid_client',
    'The app could not be authenticated. Check the client ID and aud, that the signing key is in the registered JWKS, and that the assertion is fresh and was not sent before.',
  ],
  [
    'invalid_grant',
    'The code has expired or was used already, or redirect_uri differs from the one in the authorize URL. Get a new code.',
  ],
  ['invalid_scope', 'A scope is unknown, or is not among the app’s scopes.'],
  ['unauthorized_client', 'This app may not use this kind of grant. Check the app’s type.'],
  ['unsupported_grant_type', 'grant_type was not understood. The body must be form-encoded, not JSON.'],
  ['unsupported_response_type', 'response_type must be code.'],
  ['server_error', 'The server failed. Try again.'],
  ['temporarily_unavailable', 'The server is busy or in maintenance. Try again later.'],
]);

function explainError(error: string, reason: string | undefined): string {
  const meaning = ERRORS.get(error) ?? 'That is not one of OAuth’s standard errors.';
  return `The error is ${show(error)}${reason ? `, with the reason "${shorten(reason, 300)}"` : ''}. ${meaning}`;
}

export interface Callback {
  code?: string;
  problem?: string;
}

/** Takes the address that the browser was sent back to, its query, or the bare code. */
export function readCallback(pasted: string): Callback {
  const text = pasted.trim().replaceAll('&amp;', '&');
  if (text === '') return {};
  if (!/(?:^|[?&#])(?:code|error)=|:\/\//.test(text)) return { code: text };
  const parameters = new URLSearchParams(text.replace(/^[^?#=]*[?#]/, '').replace('#', '&'));
  const error = parameters.get('error');
  if (error)
    return {
      problem: explainError(error, parameters.get('error_description') ?? parameters.get('reason') ?? undefined),
    };
  const code = parameters.get('code');
  if (code) return { code };
  const isAuthorizeUrl = parameters.has('response_type');
  return {
    problem: `${isAuthorizeUrl ? 'This is the authorize URL itself.' : 'This address has no code.'} Paste the address that the browser lands on after the user allows the app.`,
  };
}

export interface Reply {
  problem?: string;
  fields: { name: string; value: string; meaning: string }[];
}

const MEANINGS = new Map([
  ['access_token', 'Send it to the API as Authorization: Bearer.'],
  ['token_type', 'Always bearer.'],
  ['refresh_token', 'Gets a new access token without the user. Keep it secret.'],
  ['expires_in', 'How long the access token lasts, usually 3600 s.'],
  ['scope', 'What the access token may do.'],
]);

function describeValue(name: string, value: Json): string {
  const text = valueAsText(value);
  const seconds = asNumber(value);
  if (name.endsWith('_token')) return `(${count(text.length, 'character')}, not shown)`;
  if (name === 'expires_in' && seconds !== undefined) return `${text} (${formatDuration(seconds)})`;
  return shorten(name === 'scope' ? text.split(' ').join(', ') : text, 1000);
}

/** Takes the token endpoint's JSON, with or without the HTTP headers before it. */
export function readReply(text: string): Reply {
  if (text.trim() === '') return { fields: [] };
  if (/<html|<!doctype/i.test(text))
    return { fields: [], problem: 'This is a web page, not the endpoint’s JSON. Check the token endpoint’s address.' };
  const parsed = parseJson(text.slice(Math.max(0, text.indexOf('{')), text.lastIndexOf('}') + 1 || undefined), 'json5');
  if (!parsed.ok || !isObject(parsed.value))
    return {
      fields: [],
      problem: `This is not a JSON object${parsed.ok ? '' : `: ${parsed.reason}`}. Paste the whole reply.`,
    };
  const reply = parsed.value;
  if (reply.error !== undefined)
    return {
      fields: [],
      problem: explainError(valueAsText(reply.error), asText(reply.reason) ?? asText(reply.error_description)),
    };
  const fields = Object.entries(reply)
    .slice(0, 30)
    .map(([name, value]) => ({ name, value: describeValue(name, value), meaning: MEANINGS.get(name) ?? '' }));
  return { fields, problem: reply.access_token ? undefined : 'The reply has neither an access_token nor an error.' };
}
