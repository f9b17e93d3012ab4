/** Plain HTTP is for local development, and only on the two hosts that the page's policy lists. */
export const isFetchable = ({ protocol, hostname }: URL): boolean =>
  protocol === 'https:' || (protocol === 'http:' && ['localhost', '127.0.0.1'].includes(hostname));

// URL has already rewritten other spellings, such as 127.1 and 0x7f000001.
const LOOPBACK_HOSTS = [
  /(?:^|\.)localhost\.?$/,
  /^(?:127(?:\.\d+){3}|0\.0\.0\.0)$/,
  /^\[::(?:1|ffff:7f\w\w:\w+|ffff:0:0)?\]$/,
];

function isLoopback(address: string): boolean {
  const text = address.trim();
  return URL.canParse(text) && LOOPBACK_HOSTS.some((host) => host.test(new URL(text).hostname));
}

/** A document from elsewhere must not aim the browser at the user's own computer. */
export const leadsToLoopback = (from: string, to: string): boolean => isLoopback(to) && !isLoopback(from);

/** Where an issuer's discovery document may be: OpenID's place, then RFC 8414's. None unless it can be fetched. */
export function discoveryAddresses(issuer: string): string[] {
  const url = /^https?:\/\/[^\s?#\\]+$/.test(issuer) && URL.canParse(issuer) ? new URL(issuer) : undefined;
  if (!url || !isFetchable(url) || url.username || url.password) return [];
  const path = url.pathname.replace(/\/$/, '');
  return [
    `${url.origin}${path}/.well-known/openid-configuration`,
    `${url.origin}/.well-known/oauth-authorization-server${path}`,
  ];
}
