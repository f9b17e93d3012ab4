import { isSecretName } from '../gate/secret-names';

const anyOf = (names: string) => new RegExp(`^(?:${names.trim().split(/\s+/).join('|')})$`, 'i');
const bare = (name: string) => name.replace(/[_-]/g, '');
const among = (names: string) => {
  const pattern = anyOf(names);
  return (name: string) => pattern.test(bare(name));
};

/** These are secret even as a token's claim. */
export const isCodeName = among(`
  (?:auth|device|user|mfa|otp|sms|totp|verification|recovery|backup|security|access|reset|invite)code
  codeverifier totp cvv cvc securityanswer .*[cx]srf.*`);

const isProofName = among(`
  code key sig .*signature ticket assertion saml(?:response|request) jwt bearer auth
  .*sess(?:ion)?(?:id|key)? (?:.*\\.)?sid`);

/** Such a value is sought everywhere else, however ordinary it looks. */
export function isCredentialName(name: string): boolean {
  // A form nests its fields as `user[pin]`.
  const field = /\[(\w+)\]$/.exec(name)?.[1] ?? name;
  return isSecretName(name) || isSecretName(field) || isCodeName(field) || isProofName(field);
}

/** Parameters and members that hold a public name, however random it looks. */
export const isIdentifierName = among('clientid tenant(?:id)? kid');

/** Parameters and members that OAuth and its keys define as public. */
export const isPublicName = among(`
  granttypes? responsetype responsemode scopes? audience resource maxage acrvalues uilocales
  codechallengemethod clientassertiontype tokentype(?:hint)? (?:subject|actor|requested|issued)tokentype
  (?:ext|refresh|refreshtoken)?expires(?:in|at|on) iss issuer aud exp iat nbf alg kty crv use apiversion`);

export const isKnownName = (name: string): boolean =>
  /^[a-z_]{1,30}$/.test(name) && (isCredentialName(name) || isPublicName(name) || isIdentifierName(name));

/** These hold an error wherever they stand. */
export const isErrorName = among(
  'errors? err error(?:description|code|codes|message|msg|summary|reason) errcode errmsg fault',
);

/** These do so only in a reply that reports one. */
export const isErrorPart = among(`
  code (?:sub|status|error)(?:sub)?code status message msg details? title reason description type name hint cause
  exception faultstring innererror (?:required|missing)?(?:scopes?|permissions?|roles?) needed provided
  expiredat timestamp date`);

/** Claims that say who a token is from, for and about. */
export const isIdentityClaim = among(`
  iss aud sub azp clientid cid appid tid oid kid x5t htu scope scp roles? email upn name preferredusername username`);

/** Claims whose value is a person's name, address or id. */
export const isPersonClaim = among(
  'sub oid uid upn email (?:given|family|first|last|full|nick|unique|user|preferreduser)?name userid phone(?:number)?',
);

const headers = (names: string) => {
  const pattern = anyOf(names);
  return (name: string) => pattern.test(name);
};

export const isPlainHeader = headers(`
  :method :scheme :status :protocol accept accept-(?:encoding|language|ranges|charset) age allow cache-control connection
  access-control-(?:allow-(?:headers|methods|credentials|private-network)|expose-headers|max-age|request-(?:headers|method))
  content-(?:length|encoding|language) keep-alive date expires last-modified if-modified-since pragma priority retry-after server
  sec-fetch-(?:dest|mode|site|user) sec-ch-ua(?:-mobile|-platform)? sec-websocket-version transfer-encoding upgrade
  upgrade-insecure-requests user-agent vary x-cache x-requested-with x-powered-by x-forwarded-proto
  x-content-type-options x-frame-options strict-transport-security referrer-policy (?:x-)?ratelimit-(?:limit|remaining|reset)`);

export const isHostHeader = headers('host :authority');
export const isUrlHeader = headers(':path referer location content-location origin access-control-allow-origin');
export const isMessageHeader = headers(
  '(?:www|proxy)-authenticate x-[\\w-]*error-?(?:type|code|message|description)? x-(?:accepted-)?oauth-scopes',
);
export const isAuthorizationHeader = headers('(?:[\\w-]+-)?authori[sz]ation authentication');

const UNSET =
  /^["']?(?:|undefined|null|\(null\)|None|nil|NaN|true|false|\[object (?:Object|Promise|Response)\])["']?$/i;
const UNFILLED = /^(?:\$?\{\{?[a-z_.]{0,20}(?:token|jwt|key|auth)\}\}?|[$<](?:access_?)?(?:token|jwt)>?)$/i;

/** What code sends when it has no token. That is the cause, and no secret. */
export const isTellTale = (value: string): boolean => UNSET.test(value) || UNFILLED.test(value);
