import { expect, it } from 'vitest';
import { beside, withRsa, withSecret } from '../../testing/rejected.js';

const signed = withSecret();
const keyless = { token: signed.token };
const REFUSED = '401 Unauthorized';
const MALFORMED = 'JsonWebTokenError: invalid token';
const BAD_SIGNATURE = 'JsonWebTokenError: invalid signature';
const NO_KEY = "SigningKeyNotFoundError: Unable to find a signing key that matches 'k1'";
const redirected = (to) => `HTTP/1.1 301 Moved Permanently\nLocation: ${to}\n\nHTTP/1.1 401 Unauthorized`;
const validating = (more) => `new TokenValidationParameters {\n  IssuerSigningKey = key,\n  ${more}\n};`;

/** The cause's words, the token, the error, the code with the mistake, and the same code without it. */
const MISTAKES = [
  [
    /no space between them/,
    signed,
    REFUSED,
    "Authorization: 'Bearer' + token",
    "Authorization: 'Bearer' + ' ' + token",
  ],
  [
    /inside plain quotes/,
    signed,
    REFUSED,
    "fetch(url, { headers: { Authorization: 'Bearer ${token}' } })",
    'fetch(url, { headers: { Authorization: `Bearer ${token}` } })',
  ],
  [
    /which is the body/,
    signed,
    REFUSED,
    'axios.post(url, { headers: auth })',
    'axios.post(url, {}, { headers: auth })',
  ],
  [
    /not the one that the pasted settings look for/,
    signed,
    `Authorization: Bearer TOKEN\n${REFUSED}`,
    "ExtractJwt.fromAuthHeaderWithScheme('jwt')",
    "ExtractJwt.fromAuthHeaderWithScheme('bearer')",
  ],
  [
    /not the one that the pasted settings look for/,
    signed,
    'Authorization: Bearer TOKEN\n{"detail":"Authentication credentials were not provided."}',
    "'AUTH_HEADER_TYPES': ('JWT',),",
    "'AUTH_HEADER_TYPES': ('JWT', 'Bearer'),",
  ],
  [
    /the whole Authorization header/,
    signed,
    MALFORMED,
    'const token = req.headers.authorization;\njwt.verify(token, key);',
    "const token = req.headers.authorization;\njwt.verify(token.split(' ')[1], key);",
  ],
  [/leaves the space/, signed, MALFORMED, "header.replace('Bearer', '')", "header.replace('Bearer', '').trim()"],
  [/leaves the space/, signed, MALFORMED, 'jwt = authHeader.substring(6);', 'jwt = authHeader.substring(7);'],
  [/still one piece of text/, signed, REFUSED, String.raw`"{\"token\":\"TOKEN\"}"`, '{"token":"TOKEN"}'],
  [
    /was redirected/,
    signed,
    'curl -L http://shop.test/orders -H "Authorization: Bearer TOKEN"',
    redirected('https://shop.test/orders'),
    redirected('http://shop.test/orders/'),
  ],
  [
    /signs with one secret/,
    keyless,
    BAD_SIGNATURE,
    'jwt.sign({ id, name }, process.env.ACCESS);\njwt.verify(token, process.env.REFRESH);',
    'jwt.sign(user, process.env.ACCESS);\njwt.sign(user, process.env.REFRESH);\njwt.verify(token, process.env.REFRESH);',
  ],
  [
    /signs with one secret/,
    keyless,
    BAD_SIGNATURE,
    "jwt.sign(user, 'tea');\njwt.verify(token, 'coffee');",
    "jwt.sign(user, 'tea');\njwt.verify(token, process.env.SECRET);",
  ],
  [
    /a new random key/,
    keyless,
    BAD_SIGNATURE,
    'Key key = Keys.secretKeyFor(SignatureAlgorithm.HS256);',
    '// Key key = Keys.secretKeyFor(SignatureAlgorithm.HS256);',
  ],
  [
    /another tenant/,
    withRsa({ iss: 'https://shop.eu.auth0.com/' }),
    NO_KEY,
    "jwksUri: 'https://shop-dev.eu.auth0.com/.well-known/jwks.json'",
    "jwksUri: 'https://YOUR_TENANT.auth0.com/.well-known/jwks.json'",
  ],
  [
    /another tenant/,
    withRsa({ iss: 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_Ab12Cd34E', token_use: 'id' }),
    REFUSED,
    "userPoolId: 'eu-west-1_Zy98Xw76V'",
    "userPoolId: 'eu-west-1_Ab12Cd34E'",
  ],
  [
    /B2C has its own/,
    withRsa({ iss: 'https://shop.b2clogin.com/t/v2.0/' }),
    NO_KEY,
    'https://login.microsoftonline.com/common/discovery/keys',
    'https://shop.b2clogin.com/t/b2c_1_in/discovery/v2.0/keys',
  ],
  [
    /Firebase has others/,
    withRsa({ iss: 'https://securetoken.google.com/shop' }),
    NO_KEY,
    'https://www.googleapis.com/oauth2/v3/certs',
    'https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com',
  ],
  [/is not among them/, signed, REFUSED, 'algorithms=["HS512"]', 'algorithms=["HS512", "HS256"]'],
  [/package cryptography/, withRsa(), 'Algorithm not supported', 'File "app.py", line 3', 'in JWT.php:120'],
  [
    /before UseAuthentication/,
    signed,
    REFUSED,
    'app.UseAuthorization();\napp.UseAuthentication();',
    'app.UseAuthentication();\napp.UseAuthorization();',
  ],
  [
    /never calls UseAuthentication/,
    signed,
    REFUSED,
    'app.UseRouting();\napp.UseAuthorization();\napp.UseEndpoints(map);',
    'app.UseRouting();\napp.UseAuthorization();\napp.MapControllers();',
  ],
  [
    /does not give it both/,
    signed,
    REFUSED,
    validating('ValidateIssuer = false'),
    validating('ValidateIssuer = false, ValidAudience = name'),
  ],
  [
    /expects RS256 or a key set/,
    signed,
    'secret or public key must be provided',
    "algorithms: ['RS256']",
    "import jwks from 'jwks-rsa';",
  ],
  [
    /ignores verify=False/,
    withRsa(),
    'ValueError: Could not deserialize key data.',
    'jwt.decode(token, verify=False)',
    'jwt.decode(token, key, verify=False)',
  ],
  [
    /decodes the secret from base64/,
    signed,
    REFUSED,
    'key = JWT.base64url_decode secrets.client_secret',
    'key = secrets.client_secret',
  ],
  [/packages are of different versions/, signed, 'Bearer TOKEN\nIDX14100', 'in JwtBearerHandler', 'in ReadJwtToken'],
  [
    /localhost is that container/,
    withRsa({ iss: 'http://localhost:8080/realms/shop' }),
    "It all runs in Docker.\nCouldn't retrieve remote JWK set:",
    'Connection refused',
    'PKIX path building failed',
  ],
  [
    /needs an installation’s access token/,
    withRsa({ iss: 151204, aud: undefined, sub: undefined }),
    REFUSED,
    'GET https://api.github.com/repos/shop/till/issues',
    'GET https://api.github.com/repos/shop/till/installation',
  ],
  [
    /parts are base64url/,
    signed,
    'binascii.Error: Incorrect padding',
    "b64decode(token.split('.')[1])",
    'b64decode(photo)',
  ],
];

it.each(MISTAKES)('says %s only of code that has the mistake', async (words, token, error, faulty, mended) => {
  expect((await beside(token, `${error}\n${faulty}`)).first).toMatchObject({
    severity: 'error',
    certainty: 'likely',
    message: expect.stringMatching(words),
  });
  const { findings } = await beside(token, `${error}\n${mended}`);
  expect(findings.filter(({ message }) => words.test(message))).toEqual([]);
});

it.each([
  [/another tenant/, withRsa({ iss: 'https://shop.auth0.com/' }), `${REFUSED}\nhttps://cdn.auth0.com/js/auth0.js`],
  [/another tenant/, withRsa({ iss: 'https://dev-1.okta.com/oauth2/a' }), `${REFUSED}\nhttps://dev-1-admin.okta.com`],
  [
    /signs with one/,
    keyless,
    `${BAD_SIGNATURE}\njwt.verify(refreshToken, process.env.R);\njwt.sign(user, process.env.A);`,
  ],
  [/random key/, keyless, `${BAD_SIGNATURE}\nSECRET_KEY = os.urandom(24)\nJWT_SECRET_KEY = "tea"`],
  [/random key/, keyless, `${BAD_SIGNATURE}\ntotp_secret = secrets.token_hex(16)`],
  [/leaves the space/, signed, "jwt malformed\nheader.replace('Bearer', '')"],
  [/give it both/, signed, `${REFUSED}\n${validating('ValidateIssuer   = false, ValidateAudience = false')}`],
  [/give it both/, signed, `${REFUSED}\n${validating('// ...')}`],
  [/before UseAuthentication/, signed, '403 Forbidden\napp.UseAuthorization();\napp.UseAuthentication();'],
  [/bare secret/, signed, '"kid" empty\nJWT::decode($jwt, JWK::parseKeySet($keys));'],
  [
    /goes to Microsoft Graph/,
    withRsa({ tid: 't', oid: 'o' }),
    `${REFUSED}\n"BaseUrl": "https://graph.microsoft.com/v1.0/"`,
  ],
  [/sent to an API/, withRsa({ iss: 'https://id.test/realms/a', typ: 'ID' }), `kubectl\nBearer TOKEN\n${REFUSED}`],
  [/was redirected/, signed, `curl -L https://shop.test/orders\n${redirected('https://sso.test/login')}`],
  [/is sent after/, signed, 'Authorization: JWT TOKEN\n431 Request Header Fields Too Large'],
  [
    /pasted settings look for/,
    signed,
    `Authorization: Bearer TOKEN\n${REFUSED}\n[fromAuthHeaderAsBearerToken(), fromAuthHeaderWithScheme('jwt')]`,
  ],
])('does not say %s of ordinary code (%#)', async (words, token, paste) => {
  const { findings } = await beside(token, paste);
  expect(findings.some(({ code }) => code.startsWith('refusal-'))).toBe(true);
  expect(findings.filter(({ message }) => words.test(message))).toEqual([]);
});

it('blames no code when nothing was refused', async () => {
  expect((await beside(signed, 'app.UseAuthorization();\napp.UseAuthentication();')).errors).toEqual([]);
});

it('does not blame a verifier’s secret for the signer’s complaint', async () => {
  const paste = 'secretOrPrivateKey must be an asymmetric key when using RS256\njwt.verify(token, JWT_SECRET)';
  expect((await beside(withRsa(), paste)).first.message).toMatch(/^The key passed is a secret/);
});

it('takes php-jwt’s empty kid for a bare secret, and for a missing kid only under a key pair', async () => {
  const error = '"kid" empty, unable to lookup correct key';
  expect((await beside(signed, error)).errors).toEqual(['verifier-setup']);
  expect((await beside(withRsa({}, { kid: undefined }), error)).errors).toEqual(['kid-missing@kid']);
});

it('puts a mistake in the request or the code before a numeric sub', async () => {
  const numbered = withSecret({ sub: 17 });
  expect((await beside(numbered, 'Authorization: Bearer Bearer TOKEN')).errors).toEqual([
    'request-scheme',
    'claim-type@sub',
  ]);
  expect((await beside(numbered, `${REFUSED}\nAuthorization: 'Bearer' + token`)).first.code).toBe('request-scheme');
});
