import { expect, test } from 'vitest';
import { SIGNABLE_TYPES } from '../../src/catalogue/all-types';
import { FORMS, withoutStamps } from '../../src/testing/forms.js';
import { signInCore } from '../../src/testing/sign-in-core.js';
import { run } from './runtimes.js';

const VERIFIER = `
import json, os, jwt
given = json.loads(os.environ["GIVEN"])
print(json.dumps(jwt.decode(given["token"], bytes.fromhex(given["key"]), algorithms=[given["alg"]], audience=given.get("aud"))))
`;

function verifyInPython(token, { verifier }, { header, claims }) {
  const key = Buffer.from(verifier.export?.({ type: 'spki', format: 'pem' }) ?? verifier).toString('hex');
  return run('verify.py', VERIFIER, { GIVEN: JSON.stringify({ token, key, alg: header.alg, aud: claims.aud }) });
}

test.each(SIGNABLE_TYPES.map(({ id }) => id))(
  'PyJWT verifies the console’s %s token, and not a changed one',
  async (typeId) => {
    const form = FORMS[typeId];
    const key = form.key();
    const { token } = await signInCore(typeId, form.typed, key, Math.floor(Date.now() / 1000));
    expect(withoutStamps(JSON.parse(await verifyInPython(token, key, form)))).toEqual(form.claims);
    await expect(verifyInPython(token.replace(/\..*\./, '.e30.'), key, form)).rejects.toThrow('InvalidSignatureError');
  },
);
