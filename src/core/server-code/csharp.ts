import { lines, objectOf, plus, preamble, quote, THUMBPRINT_COMMENT, type Syntax } from './literals';
import { camelCase, pascalCase } from './names';
import { computes, type Recipe, type Signer } from './recipe';

const syntaxFor = ({ lifetime }: Recipe): Syntax => ({
  text: (text) => quote(text),
  number: (digits) => (/^-?\d{1,18}$/.test(digits) ? digits : `JsonNode.Parse("${digits}")`),
  constant: String,
  // A bare null would be taken for the whole array of arguments.
  list: (items) => `new JsonArray(${items.join() === 'null' ? '(JsonNode?)null' : items.join(', ')})`,
  entry: (name, value) => `[${quote(name)}] = ${value}`,
  object: (entries) => {
    if (entries === '') return 'new JsonObject()';
    return entries.startsWith('\n') ? `new JsonObject {${entries}}` : `new JsonObject { ${entries} }`;
  },
  computed: {
    start: 'issuedAt',
    end: `issuedAt${plus(lifetime)}`,
    'random-id': 'Guid.NewGuid().ToString()',
    thumbprint: 'Thumbprint(key)',
  },
  parameter: (name) => `Required(nameof(${camelCase(name)}), ${camelCase(name)})`,
  setting: (name) => `Setting("${name}")`,
  indent: '    ',
  trailingComma: ',',
});

function readKey({ encoding, keyVariable, algorithm: { kty, crv } }: Recipe): string[] {
  const setting = `Setting("${keyVariable}")`;
  if (encoding === 'text') return [`var key = Encoding.UTF8.GetBytes(${setting});`];
  if (encoding === 'hex') return [`var key = Convert.FromHexString(Regex.Replace(${setting}, @"^\\s*0x|[\\s:]", ""));`];
  if (encoding)
    return [
      `var secret = Regex.Replace(${setting}, @"[\\s=]", "").Replace('-', '+').Replace('_', '/');`,
      `var key = Convert.FromBase64String(secret.PadRight((secret.Length + 3) / 4 * 4, '='));`,
    ];
  return [
    `using var key = ${kty === 'EC' ? 'ECDsa' : 'RSA'}.Create();`,
    `key.ImportFromPem(${setting}.Replace("\\\\n", "\\n"));`,
    ...(crv
      ? [
          `if (key.KeySize != ${crv.slice(2)}) throw new CryptographicException("${keyVariable} must hold a ${crv} key");`,
        ]
      : []),
  ];
}

function signature({ algorithm: { family, hashBits } }: Recipe): string {
  if (family === 'HS') return `HMACSHA${hashBits}.HashData(key, bytes)`;
  const padding = family === 'ES' ? '' : `, RSASignaturePadding.${family === 'PS' ? 'Pss' : 'Pkcs1'}`;
  return `key.SignData(bytes, HashAlgorithmName.SHA${hashBits}${padding})`;
}

const thumbprintMethod = ({ algorithm: { crv } }: Recipe) =>
  lines(
    `    // ${THUMBPRINT_COMMENT}`,
    `    private static string Thumbprint(${crv ? 'ECDsa' : 'RSA'} key)`,
    '    {',
    '        var numbers = key.ExportParameters(false);',
    crv
      ? `        var jwk = new JsonObject { ["crv"] = "${crv}", ["kty"] = "EC", ["x"] = Encode(numbers.Q.X!), ["y"] = Encode(numbers.Q.Y!) };`
      : '        var jwk = new JsonObject { ["e"] = Encode(numbers.Exponent!), ["kty"] = "RSA", ["n"] = Encode(numbers.Modulus!) };',
    '        return Encode(SHA256.HashData(Utf8(jwk)));',
    '    }',
    '',
  );

const REQUIRED = `    private static string Required(string name, string? value) =>
        string.IsNullOrWhiteSpace(value) ? throw new ArgumentException($"{name} must be a non-empty string") : value;
`;

const HELPERS = `    private static string Setting(string name)
    {
        var value = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrWhiteSpace(value) ? throw new InvalidOperationException($"{name} is not set") : value;
    }

    private static byte[] Utf8(JsonObject json) => Encoding.UTF8.GetBytes(json.ToJsonString());

    private static string Encode(byte[] bytes) =>
        Convert.ToBase64String(bytes).TrimEnd('=').Replace('+', '-').Replace('/', '_');`;

const signerMethod = ({ name, claims }: Signer, recipe: Recipe) =>
  lines(
    `    public static string ${pascalCase(name)}(${recipe.parameters.map((given) => `string ${camelCase(given)}`).join(', ')})`,
    '    {',
    computes(recipe, 'start', 'end') &&
      `        var issuedAt = DateTimeOffset.UtcNow.ToUnixTimeSeconds()${plus(-recipe.backdate)};`,
    `        return Sign(${objectOf(claims, syntaxFor(recipe), 2)});`,
    '    }',
    '',
  );

export const csharpLacks = ({ algorithm }: Recipe): string | undefined =>
  algorithm.family === 'Ed' ? '.NET’s own library cannot sign with Ed25519.' : undefined;

export const csharpCode = (recipe: Recipe): string =>
  lines(
    preamble(recipe, '//'),
    'using System;',
    'using System.Security.Cryptography;',
    'using System.Text;',
    'using System.Text.Json.Nodes;',
    (recipe.encoding ?? 'text') !== 'text' && 'using System.Text.RegularExpressions;',
    '',
    'public static class Tokens',
    '{',
    ...recipe.signers.map((signer) => signerMethod(signer, recipe)),
    '    private static string Sign(JsonObject claims)',
    '    {',
    ...readKey(recipe).map((line) => `        ${line}`),
    `        var header = ${objectOf(recipe.header, syntaxFor(recipe), 2)};`,
    '        var input = $"{Encode(Utf8(header))}.{Encode(Utf8(claims))}";',
    '        var bytes = Encoding.ASCII.GetBytes(input);',
    `        return $"{input}.{Encode(${signature(recipe)})}";`,
    '    }',
    '',
    computes(recipe, 'thumbprint') && thumbprintMethod(recipe),
    recipe.parameters.length > 0 && REQUIRED,
    HELPERS,
    '}',
    '',
  );
