import { CURVE_BYTES } from '../vocabulary/algorithms';
import { lines, objectOf, plus, preamble, quote, THUMBPRINT_COMMENT, type Syntax } from './literals';
import { computes, type Recipe, type Signer } from './recipe';

const syntaxFor = ({ lifetime }: Recipe): Syntax => ({
  text: (text) => quote(text),
  number: (digits) => digits,
  constant: (value) => (value === null ? 'None' : value ? 'True' : 'False'),
  list: (items) => `[${items.join(', ')}]`,
  entry: (name, value) => `${quote(name)}: ${value}`,
  object: (entries) => `{${entries}}`,
  computed: {
    start: 'issued_at',
    end: `issued_at${plus(lifetime)}`,
    'random-id': 'str(uuid.uuid4())',
    thumbprint: '_thumbprint(key)',
  },
  parameter: (name) => `_required("${name}", ${name})`,
  setting: (name) => `_setting("${name}")`,
  indent: '    ',
  trailingComma: ',',
});

function readKey({ encoding, keyVariable }: Recipe): string {
  const setting = `_setting("${keyVariable}")`;
  if (!encoding) return `load_pem_private_key(${setting}.replace("\\\\n", "\\n").encode(), None)`;
  if (encoding === 'text') return `${setting}.encode()`;
  if (encoding === 'hex') return `bytes.fromhex(re.sub(r"^\\s*0x|[\\s:]", "", ${setting}))`;
  return `base64.urlsafe_b64decode(${setting} + "==")  # either alphabet, padded or not`;
}

function thumbprintFunction({ algorithm: { crv } }: Recipe): string {
  const size = CURVE_BYTES.get(crv ?? '');
  return lines(
    'def _thumbprint(key):',
    `    """${THUMBPRINT_COMMENT}"""`,
    '    def encode(data):',
    '        return base64.urlsafe_b64encode(data).decode().rstrip("=")',
    '',
    '    def number(value):',
    `        return encode(value.to_bytes(${size ?? '(value.bit_length() + 7) // 8'}, "big"))`,
    '',
    '    public = key.public_key().public_numbers()',
    crv
      ? `    jwk = {"crv": "${crv}", "kty": "EC", "x": number(public.x), "y": number(public.y)}`
      : '    jwk = {"e": number(public.e), "kty": "RSA", "n": number(public.n)}',
    '    return encode(hashlib.sha256(json.dumps(jwk, separators=(",", ":")).encode()).digest())',
  );
}

const signerFunction = ({ name, claims }: Signer, recipe: Recipe) =>
  lines(
    `def ${name}(${recipe.parameters.length > 0 ? ['*', ...recipe.parameters].join(', ') : ''}):`,
    computes(recipe, 'start', 'end') && `    issued_at = int(time.time())${plus(-recipe.backdate)}`,
    `    return _sign(${objectOf(claims, syntaxFor(recipe), 1)})`,
  );

const REQUIRED = `def _required(name, value):
    if not isinstance(value, str) or not value.strip():
        raise ValueError(f"{name} must be a non-empty string")
    return value`;

const SETTING = `def _setting(name):
    if not os.environ.get(name, "").strip():
        raise RuntimeError(f"{name} is not set")
    return os.environ[name]`;

export function pythonCode(recipe: Recipe): string {
  const syntax = syntaxFor(recipe);
  const { name: alg } = recipe.algorithm;
  const hasTyp = recipe.header.some(({ name }) => name === 'typ');
  const header = [
    ...recipe.header.filter(({ name }) => name !== 'alg'),
    ...(hasTyp ? [] : [{ name: 'typ', literal: null }]),
  ];
  const derivesKid = computes(recipe, 'thumbprint');
  const imports = lines(
    preamble(recipe, '#'),
    (derivesKid || Boolean(recipe.encoding?.startsWith('base64'))) && 'import base64',
    derivesKid && 'import hashlib\nimport json',
    'import os',
    recipe.encoding === 'hex' && 'import re',
    computes(recipe, 'start', 'end') && 'import time',
    computes(recipe, 'random-id') && 'import uuid',
    '',
    'import jwt',
    !recipe.encoding && 'from cryptography.hazmat.primitives.serialization import load_pem_private_key',
    alg === 'Ed25519' &&
      '\n# PyJWT knows this algorithm by its older name, EdDSA.\njwt.register_algorithm("Ed25519", jwt.algorithms.OKPAlgorithm())',
  );
  const sign = lines(
    'def _sign(claims):',
    `    key = ${readKey(recipe)}`,
    !hasTyp && '    # None keeps PyJWT from adding a typ.',
    `    header = ${objectOf(header, syntax, 1)}`,
    `    return jwt.encode(claims, key, algorithm="${alg}", headers=header)`,
  );
  const parts = [
    imports,
    ...recipe.signers.map((signer) => signerFunction(signer, recipe)),
    sign,
    derivesKid && thumbprintFunction(recipe),
    recipe.parameters.length > 0 && REQUIRED,
    SETTING,
  ];
  return `${parts.filter(Boolean).join('\n\n\n')}\n`;
}
