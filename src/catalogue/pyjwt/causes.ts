import { isOftenTolerated } from '@/core/diagnosis/assess-faults';
import { likely, likelyIf, type Cause } from '@/core/diagnosis/cause';
import { matches } from '@/core/token-types/marks';

export const pyjwtLacksCryptography: Cause = {
  id: 'pyjwt-lacks-cryptography',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary: 'PyJWT knows the algorithms of key pairs only when the package cryptography is installed.',
  remedy: 'Run pip install "pyjwt[crypto]".',
  explains: ['algorithm'],
  test: ({ token, paste, rejection: { words } }) =>
    likelyIf(
      words === 'Algorithm not supported' &&
        matches(token.header.object.alg, /^[REP]S(?:256|384|512)$/) &&
        /jwt\.exceptions|InvalidAlgorithmError|NotImplementedError|\.py\b|"msg"/.test(paste),
    ),
};

export const pyjwtIgnoresVerifyFalse: Cause = {
  id: 'pyjwt-ignores-verify-false',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary: 'Since version 2, PyJWT ignores verify=False, so the pasted call verifies with no key.',
  remedy: 'Take verify=False out, and pass the issuer’s key: jwt.decode(token, key, algorithms=[…]).',
  explains: ['own-key', 'no-key', 'signature', 'setup'],
  test: ({ code }) => likelyIf(/\bjwt\.decode\(\w{1,40}(?:, algorithms=\[[^\]]{1,80}\])?, verify=False\b/.test(code)),
};

const PYTHON_NAMES = /python|pyjwt|flask|fastapi|django|gunicorn|uvicorn|werkzeug/i;
const PYTHON_TEXT = /\.py\b|jwt\.decode\(|Could not validate credentials/i;

/** Laravel and Rails write a numeric sub and take it back. Of the common libraries, PyJWT rejects it. */
export const pyjwtNumericSub: Cause = {
  id: 'pyjwt-numeric-sub',
  code: 'claim-type',
  path: 'sub',
  frequency: 'common',
  isFallback: true,
  summary: 'sub is not a string, which PyJWT rejects.',
  remedy: 'Sign sub as a string.',
  explains: ['any', 'crash'],
  test({ findings, paste, token }) {
    // Flask-JWT-Extended writes the claim fresh.
    const isPython = PYTHON_NAMES.test(paste) || PYTHON_TEXT.test(paste) || 'fresh' in token.payload.object;
    const found = findings.find((each) => isOftenTolerated(each) && each.path === 'sub');
    return isPython && found ? likely(found) : undefined;
  },
};
