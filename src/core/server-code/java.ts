import { javaSigning } from './java-signing';
import { lines, objectOf, plus, preamble, quote, type Syntax } from './literals';
import { camelCase } from './names';
import { computes, type Recipe, type Signer } from './recipe';

// Before Java 18 a source file is read in the system's encoding.
const text = (value: string) => quote(value, /[^ -~]/gu);

function number(digits: string): string {
  if (/^-?\d{1,9}$/.test(digits)) return digits;
  return /^-?\d{1,18}$/.test(digits) ? `${digits}L` : `new java.math.BigDecimal("${digits}")`;
}

const syntaxFor = ({ lifetime }: Recipe): Syntax => ({
  text,
  number,
  constant: String,
  // A bare null would be taken for the whole array of arguments.
  list: (items) => `Arrays.asList(${items.join() === 'null' ? '(Object) null' : items.join(', ')})`,
  entry: (name, value) => `${text(name)}, ${value}`,
  object: (entries) => `object(${entries})`,
  computed: {
    start: 'issuedAt',
    end: `issuedAt${longPlus(lifetime)}`,
    'random-id': 'UUID.randomUUID().toString()',
    thumbprint: 'thumbprint(pem)',
  },
  parameter: (name) => `required("${camelCase(name)}", ${camelCase(name)})`,
  setting: (name) => `setting("${name}")`,
  indent: '    ',
  trailingComma: '',
});

const longPlus = (amount: number) => plus(amount).replace(/\d+/, number);

const HELPERS = String.raw`    private static String setting(String name) {
        String value = System.getenv(name);
        if (value == null || value.isBlank()) throw new IllegalStateException(name + " is not set");
        return value;
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static Map<Object, Object> object(Object... pairs) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int at = 0; at < pairs.length; at += 2) map.put(pairs[at], pairs[at + 1]);
        return map;
    }

    // The JDK has no JSON writer.
    private static String json(Object value) {
        if (value instanceof Map<?, ?> map)
            return map.keySet().stream().map(name -> json(name) + ":" + json(map.get(name)))
                .collect(joining(",", "{", "}"));
        if (value instanceof List<?> list)
            return list.stream().map(SignToken::json).collect(joining(",", "[", "]"));
        if (!(value instanceof String text)) return String.valueOf(value);
        return text.chars()
            .mapToObj(c -> String.format(c < 32 || c > 126 || c == '"' || c == '\\' ? "\\u%04x" : "%c", c))
            .collect(joining("", "\"", "\""));
    }`;

const REQUIRED = `    private static String required(String name, String value) {
        if (value == null || value.isBlank()) throw new IllegalArgumentException(name + " must be a non-empty string");
        return value;
    }
`;

function signerMethod({ name, claims }: Signer, recipe: Recipe): string {
  const parameters = recipe.parameters.map((parameter) => `String ${camelCase(parameter)}`).join(', ');
  return lines(
    `    public static String ${camelCase(name)}(${parameters}) throws GeneralSecurityException {`,
    computes(recipe, 'start', 'end') &&
      `        long issuedAt = System.currentTimeMillis() / 1000${longPlus(-recipe.backdate)};`,
    `        return sign(${objectOf(claims, syntaxFor(recipe), 2)});`,
    '    }',
    '',
  );
}

export function javaCode(recipe: Recipe): string {
  const { imports, methods } = javaSigning(recipe);
  const key = recipe.encoding ? 'secret' : 'pem';
  return lines(
    preamble(recipe, '//'),
    'import static java.nio.charset.StandardCharsets.UTF_8;',
    'import static java.util.stream.Collectors.joining;',
    '',
    ...[...imports, 'java.security.*', 'java.util.*'].sort().map((name) => `import ${name};`),
    '',
    'public final class SignToken {',
    ...recipe.signers.map((signer) => signerMethod(signer, recipe)),
    '    private static String sign(Map<Object, Object> claims) throws GeneralSecurityException {',
    `        String ${key} = setting("${recipe.keyVariable}")${recipe.encoding ? '' : String.raw`.replace("\\n", "\n")`};`,
    `        var header = ${objectOf(recipe.header, syntaxFor(recipe), 2)};`,
    '        String input = encode(json(header).getBytes(UTF_8)) + "." + encode(json(claims).getBytes(UTF_8));',
    `        return input + "." + encode(signature(input.getBytes(UTF_8), ${key}));`,
    '    }',
    '',
    methods,
    '',
    recipe.parameters.length > 0 && REQUIRED,
    HELPERS,
    '}',
    '',
  );
}
