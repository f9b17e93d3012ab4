// Files as people keep them. Each names the entry that must verify.
import { randomBytes } from 'node:crypto';
import { parse as parseWithDotenv } from 'dotenv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify as yaml } from 'yaml';
import { damaged } from '../../../testing/damage.js';
import { judge } from '../../../testing/judge.js';
import { keyPair, mint, newSecret, NOW } from '../../../testing/mint.js';
import { certificateFor, openssl } from '../../../testing/openssl.js';
import { SAVED_AS } from '../../../testing/saved-files.js';
import { runs, sample } from '../../../testing/sweeps.js';
import { openKeyFile } from '../read/key-file';
import { readKey } from '../read/read-key';

const [S, OTHER] = [newSecret(), newSecret()];
const BYTES = Buffer.concat([Buffer.of(0xff), randomBytes(31)]);
const rsa = keyPair('rsa');
const { privatePem: PRIVATE, publicPem: PUBLIC } = rsa;
const CERTIFICATE = certificateFor(PRIVATE, 'app');

const base64 = (data) => Buffer.from(data).toString('base64');
const json = (value) => JSON.stringify(value, null, 2);
const escaped = (pem) => pem.replaceAll('\n', '\\n');
const bodyOf = (pem) => pem.replace(/-----.*-----|\n/g, '');
const indent = (text, depth) => text.trimEnd().replace(/^/gm, ' '.repeat(depth));
const secretResource = (more, name = 'jwt-secret') => ({
  apiVersion: 'v1',
  kind: 'Secret',
  metadata: { name },
  ...more,
});
const provider = (name, config) => ({ name, providerId: name, config: { priority: ['100'], ...config } });
const REALM = json({
  realm: 'shop',
  clients: [{ clientId: 'backend', secret: S }],
  components: {
    'org.keycloak.keys.KeyProvider': [
      provider('rsa-enc-generated', { privateKey: [bodyOf(keyPair('rsa', 'other').privatePem)] }),
      provider('rsa-generated', { privateKey: [bodyOf(PRIVATE)], certificate: [bodyOf(CERTIFICATE)] }),
      provider('hmac-generated', { secret: [BYTES.toString('base64url')], algorithm: ['HS256'] }),
    ],
  },
});

const WITH_SECRET = [
  ['one line', `JWT_SECRET=${S}`, 'JWT_SECRET'],
  ['.properties with spaces alone', `# app\nzoom.key ${OTHER}\nzoom.secret  ${S}\n`, 'zoom.secret'],
  ['PHP’s constants', `<?php\n// define('SECRET', '${OTHER}');\ndefine('SECRET', '${S}');\n`, 'SECRET'],
  ['an object on one line', `module.exports = { sdkKey: '${OTHER}', sdkSecret: '${S}' };`, 'module.exports.sdkSecret'],
  ['one quoted line', `export sdk="${S}"`, 'sdk'],
  [
    'a .env file',
    `# Zoom\nZOOM_SDK_KEY=${OTHER}\n\nZOOM_SDK_SECRET = '${S}' # live\nPORT=4000\nEMPTY=\n`,
    'ZOOM_SDK_SECRET',
  ],
  ['several secrets', `SESSION_SECRET=${OTHER}\nACCESS_SECRET=${S} # new\nDB=postgres://a:b@db/c`, 'ACCESS_SECRET'],
  ['a name that says nothing', `FOO=${OTHER}\nBAR=${S}`, 'BAR'],
  ['lines run together', `APP_PORT=1 JWT_SECRET=${S};APP_MODE=dev`, 'JWT_SECRET'],
  ['a # in the value', `JWT_SECRET=${S}#1\nPORT=1`, 'JWT_SECRET', `${S}#1`],
  ['a # that dotenv cuts at', `JWT_SECRET=${S}#1\nPORT=1`, 'JWT_SECRET (cut at its #, as dotenv reads it)'],
  ['padding and spaces', `JWT_SECRET=a b: ${S}==\nPORT=1`, 'JWT_SECRET', `a b: ${S}==`],
  ['a name that says base64', `JWT_SECRET_B64=${base64(BYTES)}\nPORT=1`, 'JWT_SECRET_B64', BYTES],
  ['a name that says hex', `JWT_KEY_HEX=${BYTES.toString('hex')}`, 'JWT_KEY_HEX', BYTES],
  ['a base64: prefix', `APP_KEY=base64:${base64(BYTES)}\nAPP_ENV=local`, 'APP_KEY (decoded)', BYTES],
  ['a name that goes on', `JWT_SECRET_USER=${S}\nJWT_SECRET_ADMIN=${OTHER}`, 'JWT_SECRET_USER'],
  ['a value that holds NAME=', `PASSWORD=A_B=${S}\nPORT=1`, 'PASSWORD', `A_B=${S}`],
  ['a portal’s labels', `Client ID: ${OTHER}\nClient Secret: ${S}`, 'Client Secret'],
  ['C#', `private const string Secret = "${S}";`, 'Secret'],
  ['TypeScript', `export const JWT_SECRET: string = '${S}';`, 'JWT_SECRET'],
  ['Go', `var jwtKey = []byte("${S}")`, 'jwtKey'],
  ['a Secret’s data alone', `data:\n  jwt: ${base64(S)}`, 'jwt'],
  ['JSON in a string', JSON.stringify(JSON.stringify({ jwt: S })), 'jwt'],
  ['secrets under "keys"', json({ keys: { jwtSecret: S } }), 'keys.jwtSecret'],
  ['PowerShell', `$env:PORT = 1\n$env:JWT_SECRET = "${S}"`, 'JWT_SECRET'],
  ['a batch file', `@echo off\nset "JWT_SECRET=${S}"\nnode app.js`, 'JWT_SECRET'],
  ['a Dockerfile', `FROM node:20\nENV PORT=1 \\\n    JWT_SECRET=${S} \\\n    MODE=a\nCMD ["node"]`, 'JWT_SECRET'],
  ['an old Dockerfile', `FROM node:20\nENV JWT_SECRET ${S}`, 'JWT_SECRET'],
  ['docker run', `docker run \\\n  -e JWT_SECRET=${S} \\\n  -p 80:80 app`, 'JWT_SECRET'],
  ['a systemd unit', `[Service]\nEnvironment="JWT_SECRET=${S}"\nUser=app`, 'Service.JWT_SECRET'],
  ['INI sections', `[dev]\nSECRET = ${S}\n; live\n[prod]\nSECRET = ${OTHER}`, 'dev.SECRET'],
  ['TOML', `[auth]\njwt_secret = "${S}"\nttl = 60`, 'auth.jwt_secret'],
  ['Python settings', `import os\nDEBUG = True\nSECRET_KEY = '${S}'`, 'SECRET_KEY'],
  ['a PHP array', `<?php\nreturn [\n  'secret' => '${S}',\n];`, 'secret'],
  ['a JavaScript module', `module.exports = {\n  port: 1,\n  jwtSecret: '${S}',\n};`, 'jwtSecret'],
  [
    '.properties',
    `! app\nserver.port:80\njwt.secret = ${S.slice(0, 9)}\\\n    ${S.slice(9)}\\=`,
    'jwt.secret',
    `${S}=`,
  ],
  [
    'Compose with a list',
    yaml({ services: { api: { environment: ['PORT=1', `JWT_SECRET=${S}`] } } }),
    'api.environment.JWT_SECRET',
  ],
  [
    'Compose with a fallback',
    `services:\n  api:\n    environment:\n      JWT_SECRET: \${JWT_SECRET:-${S}}`,
    'api.environment.JWT_SECRET (its fallback)',
  ],
  [
    'Spring profiles',
    `jwt:\n  secret: ${OTHER}\n---\njwt:\n  secret: \${JWT_SECRET:${S}}`,
    'jwt.secret (its fallback)',
  ],
  ['YAML with anchors', `base: &base\n  secret: "${S}"\nprod:\n  <<: *base\n  ref: !Ref Other`, 'base.secret'],
  [
    'YAML with a secret of digits',
    `jwt:\n  secret: 0${'1234567890'.repeat(4)}`,
    'jwt.secret',
    `0${'1234567890'.repeat(4)}`,
  ],
  [
    'a Helm template',
    `metadata:\n  name: {{ include "a" . }}-b\n{{- if .Values.a }}\njwtSecret: ${S}\n{{- end }}`,
    'jwtSecret',
  ],
  ['a Secret’s data', yaml(secretResource({ data: { user: base64('me'), jwt: base64(S) } })), 'jwt'],
  ['a Secret’s binary data', yaml(secretResource({ data: { 'hmac.key': base64(BYTES) } })), 'hmac.key', BYTES],
  ['a Secret’s stringData', yaml(secretResource({ stringData: { JWT_SECRET: S } })), 'JWT_SECRET'],
  [
    'a .env file in a Secret',
    json(secretResource({ data: { env: base64(`A=1\nJWT_SECRET=${S}\n`) } })),
    'env.JWT_SECRET',
  ],
  [
    'a List of Secrets',
    json({
      kind: 'List',
      items: [OTHER, S].map((each, at) => secretResource({ data: { secret: base64(each) } }, `s${at}`)),
    }),
    's1.secret',
  ],
  ['a Deployment', yaml({ kind: 'Deployment', env: [{ name: 'JWT_SECRET', value: S }] }), 'env.JWT_SECRET'],
  [
    'appsettings.json',
    `// Local\n{\n  "Jwt": {\n    "Key": "${S}", // long\n    "Issuer": "https://a.test/",\n  }\n}`,
    'Jwt.Key',
  ],
  ['a part of appsettings.json', `"Jwt": {\n  "Key": "${S}"\n},`, 'Jwt.Key'],
  ['appsettings.json cut short', `{\n  "Jwt": {\n    "Key": "${S}",\n    "Iss`, 'Key'],
  ['dotnet user-secrets list', `Jwt:Issuer = me\nJwt:Key = ${S}`, 'Jwt:Key'],
  [
    'web.config',
    `<?xml version="1.0"?>\n<appSettings>\n  <add key="JwtSecret" value="${S}&amp;" />\n</appSettings>`,
    'JwtSecret',
    `${S}&`,
  ],
  [
    'a Postman environment',
    json({ name: 'dev', values: [{ key: 'sdkSecret', value: S, enabled: true }] }),
    'dev.values.sdkSecret',
  ],
  [
    'AWS Secrets Manager',
    json({ Name: 'prod/api', SecretString: JSON.stringify({ id: OTHER, jwtSecret: S }) }),
    'SecretString.jwtSecret',
  ],
  ['a plain AWS secret', json({ Name: 'prod/api', SecretString: S, VersionStages: ['AWSCURRENT'] }), 'SecretString'],
  ['an AWS parameter', json({ Parameter: { Name: '/api/jwt', Type: 'SecureString', Value: S } }), 'Parameter./api/jwt'],
  [
    'Google Secret Manager',
    json({ name: 'projects/1/secrets/a/versions/1', payload: { data: base64(S) } }),
    'payload.data',
  ],
  ['Azure Key Vault', json({ id: 'https://v.test/secrets/jwt/1', name: 'signing-key', value: S }), 'signing-key'],
  ['Vault', json({ data: { data: { signing_key: S }, metadata: { version: 1 } } }), 'data.data.signing_key'],
  ['a Keycloak client', REALM, 'clients.backend.secret'],
  ['a Keycloak HMAC key', REALM, 'hmac-generated.secret', BYTES],
];

const LOCKED = openssl('pkcs8 -topk8 -in key -passout pass:sesame', { key: PRIVATE });
const WITH_KEY = [
  ['\\n escapes', `JWT_PUBLIC_KEY="${escaped(PUBLIC)}"`, 'JWT_PUBLIC_KEY'],
  ['quoted lines', `SESSION_SECRET=${S}\nPRIVATE_KEY="${PRIVATE}"\nPORT=1`, 'PRIVATE_KEY'],
  ['lines with no quotes', `PUBLIC_KEY=${PUBLIC}SESSION_SECRET=${S}`, 'PUBLIC_KEY'],
  ['base64', `PORT=1\nKEY_B64=${base64(PRIVATE)}`, 'KEY_B64'],
  ['another key before it', `OLD='${keyPair('rsa', 'other').privatePem}'\nNEW='${PRIVATE}'`, 'NEW'],
  ['a damaged key before it', `OLD='${PRIVATE.slice(0, 300)}'\nNEW='${PUBLIC}'`, 'NEW'],
  ['its passphrase beside it', `JWT_KEY="${LOCKED}"\nJWT_PASSPHRASE=sesame`, 'JWT_KEY'],
  ['no name', `SESSION_SECRET=${S}\n\n${PUBLIC}`, 'the key with no name'],
  ['joined strings', `const key = ${PUBLIC.trim().replace(/.+/g, '"$&\\n"').replaceAll('\n', ' +\n')};`, 'key'],
  ['a JWK', `JWK='${JSON.stringify(rsa.publicJwk)}'\nPORT=1`, 'JWK'],
  ['a JWK with no quotes', `JWK=${JSON.stringify(rsa.publicJwk)}\nPORT=1`, 'JWK'],
  ['a key set in YAML', yaml({ oidc: { jwks: { keys: [{ ...rsa.publicJwk, kid: 'a' }] } } }), 'oidc.jwks'],
  [
    'a Google key file',
    `GOOGLE_JSON='${JSON.stringify({ private_key: PRIVATE, client_email: 'a@b.test' })}'`,
    'GOOGLE_JSON',
  ],
  [
    '.properties',
    `app.name=a\njwt.public-key=${PUBLIC.trim().replaceAll('\n', '\\\n  ')}\napp.port=1`,
    'jwt.public-key',
  ],
  ['a YAML block', `jwt:\n  key: |\n${indent(PRIVATE, 4)}\n  ttl: 60`, 'jwt.key'],
  ['folded YAML', `jwt:\n  key: >-\n${indent(PUBLIC, 4)}`, 'jwt.key'],
  [
    'a TLS Secret',
    yaml(secretResource({ data: { 'tls.crt': base64(CERTIFICATE), 'tls.key': base64(PRIVATE) } })),
    'tls.crt',
  ],
  ['DER in a Secret', yaml(secretResource({ data: { 'key.der': bodyOf(PRIVATE) } })), 'key.der'],
  ['TOML', `[jwt]\nkey = """\n${PRIVATE}"""`, 'jwt.key'],
  ['Terraform', `region = "eu"\nprivate_key = <<-EOT\n${indent(PRIVATE, 2)}\n  EOT`, 'private_key'],
  ['certificates by kid', json({ a1: certificateFor(keyPair('p256').privatePem, 'a'), b2: CERTIFICATE }), 'b2'],
  [
    'a Keycloak realm’s page',
    json({ realm: 'shop', public_key: bodyOf(PUBLIC), 'tokens-not-before': 0 }),
    'public_key',
  ],
  ['a Keycloak export', REALM, 'rsa-generated.privateKey'],
];

const CLAIMS = { sub: 'user-7', exp: NOW + 9 };
const CASES = [
  ...WITH_SECRET.map(([name, text, entry, key = S]) => [`a secret: ${name}`, text, entry, mint(CLAIMS, key)]),
  ...WITH_KEY.map(([name, ...rest]) => [`a key: ${name}`, ...rest, mint(CLAIMS, rsa.privateKey, { alg: 'RS256' })]),
];
const STRANGERS = [mint(CLAIMS, newSecret()), mint(CLAIMS, keyPair('rsa', 'third').privateKey, { alg: 'RS256' })];

it.each(CASES)('%s', async (_, text, entry, token) => {
  const files = await Promise.all(
    Object.values(SAVED_AS).map((save) => openKeyFile(new Uint8Array(save(`${text}\n`)))),
  );
  for (const input of [text, ...files]) {
    const { signature, errors, warnings, findings } = await judge(token, input);
    expect([signature, errors, warnings]).toEqual(['valid', [], []]);
    expect(findings.find(({ code }) => code === 'key-in-file').message.split(' in this ')[0]).toBe(entry);
  }
  for (const stranger of STRANGERS) {
    const { signature, errors, warnings, findings, reading } = await judge(stranger, text);
    expect(signature).not.toBe('valid');
    expect([...errors, ...warnings]).not.toEqual([]);
    expect(JSON.stringify([findings, reading.summary])).not.toContain(S.slice(0, 12));
  }
});

it('offers the value that dotenv itself loads, whatever its characters and quotes', async () => {
  const tail = fc.string({ unit: fc.constantFrom(...'aZ9 #=:$\\n/"\'é'), maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(tail, fc.constantFrom('', '"', "'", '`'), async (end, quote) => {
      fc.pre(!(quote && end.includes(quote)) && !end.trimEnd().endsWith('\\'));
      const text = `PORT=1\nJWT_SECRET=${quote}${S}${end}${quote}\nMODE=dev\n`;
      expect((await judge(mint(CLAIMS, parseWithDotenv(text).JWT_SECRET), text)).signature).toBe('valid');
    }),
    { numRuns: 300 },
  );
});

it('no damaged file throws, goes unremarked, or verifies a stranger’s token', async () => {
  await fc.assert(
    fc.asyncProperty(damaged(...CASES.map(([, text]) => text)), fc.constantFrom(...STRANGERS), async (text, token) => {
      const { signature, errors, warnings, notes } = await judge(token, text);
      expect(signature).not.toBe('valid');
      expect([...errors, ...warnings, ...notes]).not.toEqual([]);
    }),
    { numRuns: runs(400) },
  );
});

// A quadratic step would take minutes on these, so finishing at all is the proof.
it.each(
  sample([
    'A="\n',
    "A='x\n",
    'A=<<EOT\n',
    'A=\\\n',
    '<a b="',
    '<',
    '- ',
    '[',
    ' ',
    'A_B=1 ',
    '-----BEGIN A-----',
    'a: &a [*a]\n',
  ]),
)('gets through 100 kB of %j', async (unit) => {
  for (const start of ['A=', 'a: 1\nb:\n', '<a>1</a>']) {
    const { summary, findings } = await readKey(
      { text: start + unit.repeat(100_000 / unit.length) },
      { encoding: 'text' },
    );
    expect(summary || findings[0].message).toBeTruthy();
  }
});
