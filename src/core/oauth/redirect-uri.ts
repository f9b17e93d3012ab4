/** `localhost:3000/callback` parses as a URL whose scheme is `localhost`. */
const HOST_AND_PORT = /^[\w.-]+:\d+(?:[/?#]|$)/;
const WITHOUT_SLASHES = /^https?:(?!\/\/[^/])/i;

/** Why this cannot be a redirect URL, by RFC 6749 §3.1.2. An app's own scheme, as in `myapp://done`, is fine. */
export function redirectUriProblem(text: string): string | undefined {
  if (text === '') return undefined;
  if (/^https?%3A/i.test(text)) return 'redirect_uri is percent-encoded. Enter the plain URL: it is encoded for you.';
  if (/[\s\p{Cf}]/u.test(text)) return 'redirect_uri has a space or an invisible character, which a URL cannot have.';
  if (!URL.canParse(text) || HOST_AND_PORT.test(text) || WITHOUT_SLASHES.test(text))
    return 'redirect_uri is not a whole URL. Write it like https://app.example.com/callback.';
  return text.includes('#') ? 'redirect_uri has a # part, which OAuth does not allow. Remove it.' : undefined;
}
