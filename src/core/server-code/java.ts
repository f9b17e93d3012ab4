import { javaSigning } from './java-signing';
import { lines, objectOf, plus, quote, type Syntax } from './literals';
import { computes, describeEnvironment, type Recipe } from './recipe';

// Before Java 18 a source file is read in the system's encoding.
const text = (value: string) => quote(value, /[^ -~]/gu);

function number(digits: string): string {
  if (/^-?\d{1,9}$/.test(digits)) return digits;
  return /^-?\d{1,18}$/.test(digits) ? `${digits}L` : `new java.math.BigDecimal("${digits}")`;
}

const syntaxFor = ({ lifetime, kidVariable }: Recipe): Syntax => ({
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
    kid: `setting("${kidVariable}")`,
  },
  indent: '    ',
  trailingComma: '',
});

const longPlus = (amount: number) => plus(amount).replace(/\d+/, number);

const HELPERS = String.raw`    static String setting(String name) {
        String value = System.getenv(name);
        if (value == null || value.isEmpty()) throw new IllegalStateException(name + " is not set");
        return value;
    }

    static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    static Map<Object, Object> object(Object... pairs) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int at = 0; at < pairs.length; at += 2) map.put(pairs[at], pairs[at + 1]);
        return map;
    }

    // The JDK has no JSON writer.
    static String json(Object value) {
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

export function javaCode(recipe: Recipe): string {
  const syntax = syntaxFor(recipe);
  const { imports, methods } = javaSigning(recipe);
  return lines(
    `// ${describeEnvironment(recipe)}`,
    'import static java.nio.charset.StandardCharsets.UTF_8;',
    'import static java.util.stream.Collectors.joining;',
    '',
    ...[...imports, 'java.util.*'].sort().map((name) => `import ${name};`),
    '',
    'public class SignToken {',
    '    public static String signToken() throws Exception {',
    computes(recipe, 'start', 'end') &&
      `        long issuedAt = System.currentTimeMillis() / 1000${longPlus(-recipe.backdate)};`,
    `        var header = ${objectOf(recipe.header, syntax, 2)};`,
    `        var claims = ${objectOf(recipe.claims, syntax, 2)};`,
    '        String input = encode(json(header).getBytes(UTF_8)) + "." + encode(json(claims).getBytes(UTF_8));',
    '        return input + "." + encode(sign(input.getBytes(UTF_8)));',
    '    }',
    '',
    '    public static void main(String[] args) throws Exception {',
    '        System.out.println(signToken());',
    '    }',
    '',
    methods,
    '',
    HELPERS,
    '}',
    '',
  );
}
