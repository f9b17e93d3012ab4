import { ExactNumber, leaves } from '../basics/json';
import { CURVE_BYTES } from '../vocabulary/algorithms';
import { lines, objectOf, plus, preamble, THUMBPRINT_COMMENT, type Syntax } from './literals';
import { camelCase } from './names';
import { computes, valuesIn, type Recipe, type Signer } from './recipe';

const UNSEEN = /[\p{C}\p{Zl}\p{Zp}]/gu;

/** Only double quotes have escapes for what would not show in an editor. */
function text(value: string): string {
  if (!value.match(UNSEEN)) return `'${value.replace(/['\\]/g, '\\$&')}'`;
  const escaped = value.replace(/["\\$]/g, '\\$&');
  return `"${escaped.replace(UNSEEN, (unseen) => `\\u{${unseen.codePointAt(0)?.toString(16)}}`)}"`;
}

const syntaxFor = ({ lifetime }: Recipe): Syntax => ({
  text,
  number: (digits) => digits,
  constant: String,
  list: (items) => `[${items.join(', ')}]`,
  entry: (name, value) => `${text(name)} => ${value}`,
  // json_encode would write these arrays as lists.
  object: (entries, [first = '0']) => `${first === '0' ? '(object) ' : ''}[${entries}]`,
  computed: {
    start: '$issuedAt',
    end: `$issuedAt${plus(lifetime)}`,
    'random-id': 'bin2hex(random_bytes(16))',
    thumbprint: 'self::thumbprint($key)',
  },
  parameter: (name) => `self::required('${camelCase(name)}', $${camelCase(name)})`,
  setting: (name) => `self::setting('${name}')`,
  indent: '    ',
  trailingComma: ',',
});

function readKey({ encoding, keyVariable, algorithm: { kty, crv } }: Recipe): string[] {
  const setting = `self::setting('${keyVariable}')`;
  const orThrow = (what: string) => `    ?: throw new RuntimeException('${keyVariable} must hold ${what}');`;
  if (encoding === 'text') return [`$key = ${setting};`];
  if (encoding === 'hex') return [`$key = hex2bin(preg_replace('/^\\s*0x|[\\s:]/', '', ${setting}))`, orThrow('hex')];
  if (encoding)
    return [`$key = base64_decode(strtr(${setting}, ['-' => '+', '_' => '/', '=' => '']), true)`, orThrow('base64')];
  const pem = `str_replace('\\n', "\\n", ${setting})`;
  const wrongKey = `    throw new RuntimeException('${keyVariable} must hold an unencrypted ${crv ?? kty} private key as PEM');`;
  if (kty === 'OKP')
    return [
      `$der = base64_decode(preg_replace('/-----.*?-----/', '', ${pem}));`,
      `if (substr($der, 7, 9) !== hex2bin('06032b657004220420')) {`,
      wrongKey,
      '}',
      '$key = sodium_crypto_sign_secretkey(sodium_crypto_sign_seed_keypair(substr($der, 16, 32)));',
    ];
  const curve = crv === 'P-256' ? 'prime256v1' : `secp${crv?.slice(2)}r1`;
  const details = 'openssl_pkey_get_details($key)';
  return [
    `$key = openssl_pkey_get_private(${pem});`,
    `if (!$key || ${crv ? `(${details}['ec']['curve_name'] ?? '') !== '${curve}'` : `!isset(${details}['rsa'])`}) {`,
    wrongKey,
    '}',
  ];
}

function signature({ algorithm: { family, hashBits, crv } }: Recipe): string[] {
  if (family === 'HS') return [`$signature = hash_hmac('sha${hashBits}', $input, $key, true);`];
  if (family === 'Ed') return ['$signature = sodium_crypto_sign_detached($input, $key);'];
  const signed = [
    `if (!openssl_sign($input, $${crv ? 'der' : 'signature'}, $key, OPENSSL_ALGO_SHA${hashBits})) {`,
    `    throw new RuntimeException('Could not sign: ' . openssl_error_string());`,
    '}',
  ];
  if (!crv) return signed;
  return [
    ...signed,
    '// OpenSSL gives DER. JWS wants r and s side by side.',
    '$r = ord($der[1]) > 127 ? 5 : 4;',
    '$rLength = ord($der[$r - 1]);',
    '$signature = self::pad(substr($der, $r, $rLength)) . self::pad(substr($der, $r + $rLength + 2));',
  ];
}

const method = (head: string, ...body: (string | false)[]) =>
  lines(`    ${head}`, '    {', ...body.map((line) => line && `        ${line}`), '    }');

const padMethod = (crv: string) =>
  method(
    'private static function pad(string $number): string',
    `return str_pad(ltrim($number, "\\0"), ${CURVE_BYTES.get(crv)}, "\\0", STR_PAD_LEFT);`,
  );

const thumbprintMethod = ({ algorithm: { crv } }: Recipe) =>
  `    // ${THUMBPRINT_COMMENT}\n${method(
    'private static function thumbprint(OpenSSLAsymmetricKey $key): string',
    `$numbers = openssl_pkey_get_details($key)['${crv ? 'ec' : 'rsa'}'];`,
    crv
      ? `$jwk = ['crv' => '${crv}', 'kty' => 'EC', 'x' => self::encode(self::pad($numbers['x'])), 'y' => self::encode(self::pad($numbers['y']))];`
      : `$jwk = ['e' => self::encode($numbers['e']), 'kty' => 'RSA', 'n' => self::encode($numbers['n'])];`,
    `return self::encode(hash('sha256', self::json($jwk), true));`,
  )}`;

const REQUIRED = method(
  'private static function required(string $name, string $value): string',
  `return trim($value) !== '' ? $value : throw new InvalidArgumentException("$name must be a non-empty string");`,
);

const HELPERS = [
  method(
    'private static function setting(string $name): string',
    '$value = (string) ($_ENV[$name] ?? getenv($name));',
    `return trim($value) !== '' ? $value : throw new RuntimeException("$name is not set");`,
  ),
  method(
    'private static function json(array|object $value): string',
    'return json_encode($value, JSON_THROW_ON_ERROR | JSON_UNESCAPED_SLASHES);',
  ),
  method(
    'private static function encode(string $bytes): string',
    `return rtrim(strtr(base64_encode($bytes), '+/', '-_'), '=');`,
  ),
];

const signerMethod = ({ name, claims }: Signer, recipe: Recipe) =>
  method(
    `public static function ${camelCase(name)}(${recipe.parameters.map((given) => `string $${camelCase(given)}`).join(', ')}): string`,
    computes(recipe, 'start', 'end') && `$issuedAt = time()${plus(-recipe.backdate)};`,
    `return self::sign(${objectOf(claims, syntaxFor(recipe), 2)});`,
  );

const fitsInteger = (digits: string) => /^-?\d+$/.test(digits) && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);

export function phpLacks(recipe: Recipe): string | undefined {
  if (recipe.algorithm.family === 'PS') return `PHP 8.2’s own library cannot sign with ${recipe.algorithm.name}.`;
  const changesNumber = valuesIn(recipe)
    .flatMap((value) => ('literal' in value ? leaves(value.literal) : []))
    .some((leaf) => leaf instanceof ExactNumber && !fitsInteger(leaf.digits));
  return changesNumber ? 'PHP would change the digits of a long number in this token. Write it as text.' : undefined;
}

export function phpCode(recipe: Recipe): string {
  const { kty, crv = '' } = recipe.algorithm;
  const methods = [
    ...recipe.signers.map((signer) => signerMethod(signer, recipe)),
    method(
      'private static function sign(array|object $claims): string',
      ...readKey(recipe),
      `$header = ${objectOf(recipe.header, syntaxFor(recipe), 2)};`,
      `$input = self::encode(self::json($header)) . '.' . self::encode(self::json($claims));`,
      ...signature(recipe),
      `return $input . '.' . self::encode($signature);`,
    ),
    computes(recipe, 'thumbprint') && thumbprintMethod(recipe),
    kty === 'EC' && padMethod(crv),
    recipe.parameters.length > 0 && REQUIRED,
    ...HELPERS,
  ];
  return lines(
    '<?php',
    '',
    preamble(recipe, '//'),
    '',
    'declare(strict_types=1);',
    '',
    'final class Tokens',
    '{',
    methods.filter(Boolean).join('\n\n'),
    '}',
    '',
  );
}
