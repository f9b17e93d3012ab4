import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { compactVerify, flattenedVerify, generalVerify, importJWK } from 'jose';
import { describe, expect, it } from 'vitest';
import { damaged } from '../../testing/damage.js';
import { judge } from '../../testing/judge.js';
import { base64url, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { scanInCore } from '../../testing/scan-in-core.js';
import { openKeyFile } from '../keys/read/key-file';

const [rsa, forger, ec] = [keyPair('rsa'), keyPair('rsa', 'forger'), keyPair('p256')];
const secret = newSecret();
const claims = { iss: 'https://id.shop.test', aud: 'orders', sub: 'u17', iat: NOW - 30, exp: NOW + 570 };
const set = JSON.stringify({
  keys: [
    { ...rsa.publicJwk, kid: 'a' },
    { ...ec.publicJwk, kid: 'b' },
  ],
});
const env = `LOG_LEVEL=info\nDB_PASSWORD=postgres\nJWT_SECRET=${secret}\n`;
const RS256 = { alg: 'RS256', kid: 'a' };
const [header, payload, signature] = mint(claims, rsa.privateKey, RS256).split('.');
const admin = base64url('{"sub":"admin"}');
const GRAPH = { aud: 'https://graph.microsoft.com', iss: 'https://sts.windows.net/t/' };

const JSON_FORGERIES = {
  'a payload inside the entry': JSON.stringify({
    payload: admin,
    signatures: [{ protected: header, signature, payload }],
  }),
  'payload twice': `{"payload":"${admin}","protected":"${header}","signature":"${signature}","payload":"${payload}"}`,
  'a signature outside the entries': JSON.stringify({
    payload,
    protected: header,
    signature,
    signatures: [{ header: RS256 }],
  }),
  'a member twice in an entry': `{"payload":"${payload}","signatures":[{"protected":"${admin}","protected":"${header}","signature":"${signature}"}]}`,
  'kid in both headers': JSON.stringify({ payload, protected: header, header: { kid: 'b' }, signature }),
};

describe('a signature is valid', () => {
  const signed = fc
    .tuple(
      fc.constantFrom(
        [RS256, rsa.privateKey],
        [RS256, forger.privateKey],
        [{ alg: 'ES256' }, ec.privateKey],
        [{ alg: 'HS256' }, secret],
        [{ alg: 'HS256' }, 'info'],
      ),
      fc.constantFrom(
        {},
        {},
        { nonce: 'n' },
        { crit: ['x'], x: 1 },
        { b64: false },
        { typ: 'dpop+jwt', jwk: forger.publicJwk },
      ),
      fc.constantFrom({}, GRAPH, { iss: 'zm:cid:x' }, { aud: ['orders', GRAPH.aud] }),
    )
    .map(([[base, key], more, change]) => mint({ ...claims, ...change }, key, { ...base, ...more }));
  const asJson = fc
    .tuple(signed, fc.subarray(['payload', 'protected', 'header']), fc.boolean())
    .map(([token, extra, isGeneral]) => {
      const [first, second, third] = token.split('.');
      const planted = Object.fromEntries(extra.map((name) => [name, name === 'header' ? { kid: 'b' } : admin]));
      const entry = { protected: first, signature: third };
      return JSON.stringify(
        isGeneral
          ? { ...planted, signatures: [{ ...entry, payload: second }], payload: planted.payload ?? second }
          : { ...entry, payload: second, ...planted },
      );
    });
  const pastes = fc.oneof(signed, asJson, signed.chain(damaged), fc.constantFrom(...Object.values(JSON_FORGERIES)));

  it('only if jose verifies the same bytes with the key that is named, and shows the same claims', async () => {
    let passes = 0;
    const holds = async (text, key) => {
      const report = await judge(text, key);
      if (report.signature !== 'valid') return;
      passes += 1;
      expect(report.signer.material.k).not.toBe(base64url('info'));
      const verifier = await importJWK(report.signer.material, report.token.header.object.alg);
      const json = report.pasted.flattened && JSON.parse(text);
      const verified = await (json
        ? (json.signatures ? generalVerify : flattenedVerify)(json, verifier)
        : compactVerify(report.pasted.text, verifier));
      expect(JSON.parse(Buffer.from(verified.payload))).toEqual(report.token.payload.object);
    };
    await fc.assert(fc.asyncProperty(pastes, fc.constantFrom(set, env), holds), { numRuns: 400 });
    expect(passes).toBeGreaterThan(15);
  });

  it.each(Object.entries(JSON_FORGERIES))('not for a JSON JWS with %s', async (_, text) => {
    const report = await judge(text, set);
    expect(report.signature).not.toBe('valid');
    expect(report.errors).not.toEqual([]);
    expect((await scanInCore(`INFO body=${text}\n`, { key: set, now: NOW })).verified).toBe(0);
  });

  it('for a good JSON JWS in either form', async () => {
    const entry = { protected: header, signature };
    for (const json of [
      { payload, ...entry },
      { payload, signatures: [entry] },
    ])
      expect(await judge(JSON.stringify(json), set)).toMatchObject({ signature: 'valid', errors: [], warnings: [] });
  });
});

describe('a token that poses as one that only its issuer can verify', () => {
  it.each([
    [{ nonce: 'n' }, GRAPH],
    [{ nonce: 'n' }, { aud: ['orders', GRAPH.aud] }],
    [{}, { iss: 'zm:cid:x' }],
  ])('fails when its kid names a key that did not sign it: %j %j', async (more, change) => {
    const forged = mint({ ...claims, ...change }, forger.privateKey, { ...RS256, ...more });
    expect(await judge(forged, set)).toMatchObject({ signature: 'invalid', errors: ['signature-mismatch'] });
  });

  it('gets a warning otherwise, in a scan too', async () => {
    const forged = mint({ ...claims, iss: 'zm:cid:x' }, 'guess');
    expect((await judge(forged, set)).warnings).toEqual(['signature-unchecked']);
    expect((await judge(forged)).warnings).toEqual([]);
    expect((await scanInCore(forged, { key: set, now: NOW })).causes).toEqual([['signature-unchecked']]);
  });

  it('is no error when Entra really signed it, with its nonce hashed', async () => {
    const hashed = { ...RS256, nonce: createHash('sha256').update('n').digest('base64url') };
    const token = mint({ ...claims, ...GRAPH }, rsa.privateKey, hashed).replace(
      /^[^.]+/,
      base64url(JSON.stringify({ ...RS256, nonce: 'n' })),
    );
    expect(await judge(token, set)).toMatchObject({ signature: 'unchecked', errors: [] });
  });
});

describe('with a settings file', () => {
  it.each(['info', 'postgres'])('a token signed with the ordinary value %s fails', async (value) => {
    expect(await judge(mint(claims, value), env)).toMatchObject({
      signature: 'invalid',
      errors: ['signature-mismatch'],
    });
  });

  it.each(['JWT_SECRET=S\nSECRETS_BUCKET=V', 'APP_KEY=S\nQUEUE_PREFIX=V', 'SECRET_KEY=\nS3_BUCKET=V'])(
    'a long name is not the secret in %j',
    async (text) => {
      const name = 'orders-service-production-eu-west-1';
      const report = await judge(mint(claims, name), text.replace('=V', `=${name}`).replace('=S', `=${secret}`));
      expect(report.signature).not.toBe('valid');
    },
  );

  it.each([`SLACK_SIGNING_SECRET=${newSecret()}`, 'SLACK_SIGNING_SECRET=', `REFRESH_TOKEN_SECRET=${newSecret()}`])(
    'APP_KEY may be the secret beside %.22s',
    async (other) => {
      const key = createHash('sha256').update(secret).digest('hex');
      expect(await judge(mint(claims, key), `APP_KEY=${key}\n${other}\n`)).toMatchObject({
        signature: 'valid',
        errors: [],
      });
    },
  );

  it('an ordinary value is not the secret for want of another, unless it is chosen', async () => {
    const [token, text] = [mint(claims, 'info'), 'LOG_LEVEL=info\nPORT=3000\n'];
    expect(await judge(token, text)).toMatchObject({ signature: 'unchecked', warnings: ['key-not-chosen'] });
    expect((await judge(token, { text, entry: 'LOG_LEVEL' })).signature).toBe('valid');
  });

  it.each([
    'SDK_KEY=\nSDK_SECRET=\n',
    'SDK_SECRET=',
    'SDK_SECRET=""',
    'LOG_LEVEL=info\nSDK_SECRET=\n',
    '{"SDK_SECRET":""}',
    'app:\n  SDK_SECRET:\n',
  ])('the empty secret of %j is named, and the signer is not blamed', async (text) => {
    const report = await judge(mint(claims, secret), text);
    expect(report).toMatchObject({ signature: 'unchecked', errors: ['key-unreadable'] });
    expect(report.first.message).toContain('SDK_SECRET has no value');
  });

  it('a secret that ends in = is no empty setting', async () => {
    const padded = 'QUJDREVGR0hJSktMTU5PUFFSU1RVVldYWVowMTIzNDU=';
    expect((await judge(mint(claims, padded), padded)).signature).toBe('valid');
  });
});

describe('a placeholder for the signature', () => {
  it.each(['redacted', '[REDACTED]', '<signature>', '*****', 'xxxx', 'SIGNATURE_REMOVED'])(
    '%s is no cut',
    async (word) => {
      const text = `Authorization: Bearer ${header}.${payload}.${word}\n`;
      const report = await judge(text);
      expect(report).toMatchObject({ errors: [], warnings: [] });
      expect(report.notes).toContain('signature-withheld');
      expect(await judge(text, set)).toMatchObject({ signature: 'unchecked', warnings: ['signature-unchecked'] });
      expect((await scanInCore(text, { now: NOW })).causes).toEqual([[]]);
    },
  );

  it('is not the start of a real one', async () => {
    expect((await judge(`${header}.${payload}.xxxQ9k2`)).errors).toEqual(['token-truncated']);
  });
});

it('text that is too long for a secret is refused at once', async () => {
  const report = await judge(mint(claims, secret), 'request handled\n'.repeat(2000));
  expect(report).toMatchObject({ signature: 'unchecked', errors: ['input-too-large'] });
  expect(await openKeyFile(new Uint8Array(50_000).fill(1))).toMatchObject({ text: '', refusedFileSize: 50_000 });
});

describe('a scan', () => {
  it('fails a token whose kid names a key of another kind', async () => {
    const confused = mint(claims, rsa.publicPem, { alg: 'HS256', kid: 'a' });
    expect((await scanInCore(confused, { key: set, now: NOW })).causes).toEqual([['key-type-mismatch']]);
  });

  it('verifies a JSON JWS, also inside a string', async () => {
    const entry = { protected: header, signature };
    const lines = [
      JSON.stringify({ payload, ...entry }),
      JSON.stringify({ msg: JSON.stringify({ signatures: [entry], payload }) }),
    ];
    for (const line of lines)
      expect(await scanInCore(`INFO ${line}\n`, { key: set, now: NOW })).toMatchObject({
        tokens: 1,
        failing: 0,
        verified: 1,
      });
  });

  it('finds the signer in a large set, and passes nothing once it gives up searching', async () => {
    const keys = Array.from({ length: 30 }, (_, index) => ({
      ...keyPair('p256', `k${index}`).publicJwk,
      kid: `k${index}`,
    }));
    const by = (label, sub) => mint({ ...claims, sub }, keyPair('p256', label).privateKey, { alg: 'ES256' });
    const tokens = [
      by('k25', 'first'),
      ...Array.from({ length: 7 }, (_, index) => by('other', `u${index}`)),
      by('k25', 'last'),
    ];
    const { rows } = await scanInCore(tokens.join('\n'), { key: JSON.stringify({ keys }), now: NOW });
    expect(rows.map((row) => row.signature).sort()).toEqual([
      ...Array(5).fill('invalid'),
      'unchecked',
      'unchecked',
      'valid',
      'valid',
    ]);
  });

  it.each([1, 512, 70_000])('reads gzip with %i zeros after it', async (zeros) => {
    const { gzipSync } = await import('node:zlib');
    const file = Buffer.concat([gzipSync(`${mint(claims, secret)}\n`), Buffer.alloc(zeros)]);
    expect(await scanInCore(file, { now: NOW })).toMatchObject({ tokens: 1, problems: [] });
  });
});
