import { CURVE_BYTES } from '../vocabulary/algorithms';
import { lines, objectOf, plus, preamble, quote, THUMBPRINT_COMMENT, type Syntax } from './literals';
import { pascalCase } from './names';
import { computes, type Recipe, type Signer } from './recipe';

const PACKAGES =
  'crypto crypto/ecdsa crypto/ed25519 crypto/hmac crypto/rand crypto/rsa crypto/sha256 crypto/sha512 crypto/x509 encoding/base64 encoding/hex encoding/json encoding/pem errors fmt math/big os regexp strings time'.split(
    ' ',
  );

const exported = (name: string) => pascalCase(name).replace(/Id$/, 'ID');

// Go has no escape for half of a surrogate pair.
const text = (value: string) =>
  quote(value, /$^/g)
    .replace(/\\\\|\\ud[89a-f]../g, (escape) => (escape.length === 2 ? escape : '\\ufffd'))
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (unseen) => `\\U${unseen.codePointAt(0)?.toString(16).padStart(8, '0')}`);

const syntaxFor = ({ lifetime }: Recipe): Syntax => ({
  text,
  number: (digits) => (/^-?\d{1,9}$/.test(digits) ? digits : `json.Number("${digits}")`),
  constant: (value) => String(value ?? 'nil'),
  list: (items) => `[]any{${items.join(', ')}}`,
  entry: (name, value) => `${text(name)}: ${value}`,
  object: (entries) => `map[string]any{${entries}}`,
  computed: {
    start: 'issuedAt',
    end: `issuedAt${plus(lifetime)}`,
    'random-id': 'encode(id)',
    thumbprint: 'thumbprint(key)',
  },
  parameter: (name) => `user.${exported(name)}`,
  setting: (name) => `os.Getenv("${name}")`,
  indent: '\t',
  trailingComma: ',',
});

const orFail = (condition: string, error = 'err', zero = '""') =>
  `\tif ${condition} {\n\t\treturn ${zero}, ${error}\n\t}`;

function userType({ parameters }: Recipe): string {
  const fields = parameters.map(exported);
  const width = Math.max(...fields.map(({ length }) => length));
  return lines(
    '// User is whom a token is for. Every field is required.',
    'type User struct {',
    ...fields.map((field) => `\t${field.padEnd(width)} string`),
    '}',
    '',
    'func (user User) check() error {',
    ...fields.map(
      (field) =>
        `\tif strings.TrimSpace(user.${field}) == "" {\n\t\treturn errors.New("${field} must be a non-empty string")\n\t}`,
    ),
    '\treturn nil',
    '}',
    '',
  );
}

function signerFunction({ name, claims }: Signer, recipe: Recipe): string {
  const hasUser = recipe.parameters.length > 0;
  return lines(
    `func ${exported(name)}(${hasUser ? 'user User' : ''}) (string, error) {`,
    hasUser && orFail('err := user.check(); err != nil'),
    computes(recipe, 'random-id') && `\tid := make([]byte, 16)\n${orFail('_, err := rand.Read(id); err != nil')}`,
    computes(recipe, 'start', 'end') && `\tissuedAt := time.Now().Unix()${plus(-recipe.backdate)}`,
    `\treturn sign(${objectOf(claims, syntaxFor(recipe), 1)})`,
    '}',
    '',
  );
}

const DECODERS = {
  text: 'return []byte(text), nil',
  hex: 'return hex.DecodeString(regexp.MustCompile(`^\\s*0x|[\\s:]`).ReplaceAllString(text, ""))',
  base64: `text = strings.NewReplacer("-", "+", "_", "/", "=", "", " ", "").Replace(text)\n\treturn base64.RawStdEncoding.DecodeString(text)`,
};

const KEY_TYPES: Record<string, string> = {
  RSA: '*rsa.PrivateKey',
  EC: '*ecdsa.PrivateKey',
  OKP: 'ed25519.PrivateKey',
};
const OLDER_FORMS: Record<string, string> = { RSA: 'ParsePKCS1PrivateKey', EC: 'ParseECPrivateKey' };

function readKeyFunction({ encoding, keyVariable, algorithm: { kty, crv } }: Recipe): string {
  if (encoding)
    return `func readKey(text string) ([]byte, error) {\n\t${DECODERS[encoding === 'base64url' ? 'base64' : encoding]}\n}`;
  const wrongKey = `errors.New("${keyVariable} must hold an unencrypted ${crv ?? kty} private key as PEM")`;
  return lines(
    `func readKey(text string) (${KEY_TYPES[kty]}, error) {`,
    '\tfor block, rest := pem.Decode([]byte(strings.ReplaceAll(text, `\\n`, "\\n"))); block != nil; block, rest = pem.Decode(rest) {',
    '\t\tparsed, err := x509.ParsePKCS8PrivateKey(block.Bytes)',
    kty in OLDER_FORMS && `\t\tif err != nil {\n\t\t\tparsed, err = x509.${OLDER_FORMS[kty]}(block.Bytes)\n\t\t}`,
    `\t\tif key, ok := parsed.(${KEY_TYPES[kty]}); err == nil && ok${kty === 'EC' ? ` && key.Params().Name == "${crv}"` : ''} {`,
    '\t\t\treturn key, nil',
    '\t\t}',
    '\t}',
    `\treturn nil, ${wrongKey}`,
    '}',
  );
}

function signatureFunction({ algorithm: { family, hashBits, kty, crv } }: Recipe): string {
  const hash = hashBits === 256 ? 'sha256' : 'sha512';
  const size = CURVE_BYTES.get(crv ?? '');
  const digest = `\tdigest := ${hash}.Sum${hashBits}(input)`;
  const bodies: Record<string, string[]> = {
    HS: [
      `\tmac := hmac.New(${hash}.New${hashBits === 384 ? 384 : ''}, key)`,
      '\tmac.Write(input)',
      '\treturn mac.Sum(nil), nil',
    ],
    RS: [digest, `\treturn rsa.SignPKCS1v15(rand.Reader, key, crypto.SHA${hashBits}, digest[:])`],
    PS: [
      digest,
      `\treturn rsa.SignPSS(rand.Reader, key, crypto.SHA${hashBits}, digest[:], &rsa.PSSOptions{SaltLength: rsa.PSSSaltLengthEqualsHash})`,
    ],
    ES: [
      digest,
      '\tr, s, err := ecdsa.Sign(rand.Reader, key, digest[:])',
      orFail('err != nil', 'err', 'nil'),
      `\treturn append(r.FillBytes(make([]byte, ${size})), s.FillBytes(make([]byte, ${size}))...), nil`,
    ],
    Ed: ['\treturn ed25519.Sign(key, input), nil'],
  };
  return lines(
    `func signatureOf(input []byte, key ${KEY_TYPES[kty] ?? '[]byte'}) ([]byte, error) {`,
    ...(bodies[family] ?? []),
    '}',
  );
}

function thumbprintFunction({ algorithm: { kty, crv } }: Recipe): string {
  const coordinate = (name: string) => `encode(key.${name}.FillBytes(make([]byte, ${CURVE_BYTES.get(crv ?? '')})))`;
  return lines(
    `// ${THUMBPRINT_COMMENT}`,
    `func thumbprint(key ${KEY_TYPES[kty]}) string {`,
    crv
      ? `\tjwk := fmt.Sprintf(\`{"crv":"${crv}","kty":"EC","x":"%s","y":"%s"}\`,\n\t\t${coordinate('X')}, ${coordinate('Y')})`
      : '\tjwk := fmt.Sprintf(`{"e":"%s","kty":"RSA","n":"%s"}`,\n\t\tencode(big.NewInt(int64(key.E)).Bytes()), encode(key.N.Bytes()))',
    '\tdigest := sha256.Sum256([]byte(jwk))',
    '\treturn encode(digest[:])',
    '}',
    '',
  );
}

/** Go rejects an unused import. Text in quotes is not a use. */
function importsOf(code: string): string[] {
  const bare = code.replace(/"(?:[^"\\\n]|\\.)*"|`[^`]*`/g, '');
  return PACKAGES.filter((path) => new RegExp(`\\b${path.split('/').pop()}\\.[A-Z]`).test(bare));
}

export function goCode(recipe: Recipe): string {
  const body = lines(
    recipe.parameters.length > 0 && userType(recipe),
    ...recipe.signers.map((signer) => signerFunction(signer, recipe)),
    'func sign(claims map[string]any) (string, error) {',
    `\tfor _, name := range []string{${recipe.settings.map(({ name }) => `"${name}"`).join(', ')}} {`,
    '\t\tif strings.TrimSpace(os.Getenv(name)) == "" {',
    '\t\t\treturn "", fmt.Errorf("%s is not set", name)',
    '\t\t}',
    '\t}',
    `\tkey, err := readKey(os.Getenv("${recipe.keyVariable}"))`,
    orFail('err != nil'),
    `\theader, err := json.Marshal(${objectOf(recipe.header, syntaxFor(recipe), 1)})`,
    orFail('err != nil'),
    '\tpayload, err := json.Marshal(claims)',
    orFail('err != nil'),
    '\tinput := encode(header) + "." + encode(payload)',
    '\tsignature, err := signatureOf([]byte(input), key)',
    orFail('err != nil'),
    '\treturn input + "." + encode(signature), nil',
    '}',
    '',
    signatureFunction(recipe),
    '',
    readKeyFunction(recipe),
    '',
    computes(recipe, 'thumbprint') && thumbprintFunction(recipe),
    'func encode(data []byte) string {',
    '\treturn base64.RawURLEncoding.EncodeToString(data)',
    '}',
    '',
  );
  const imports = importsOf(body).map((path) => `\t"${path}"`);
  return lines(preamble(recipe, '//'), '', 'package tokens', '', 'import (', ...imports, ')', '', body);
}
