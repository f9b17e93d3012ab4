import { ExactNumber, leaves, stringify } from '../basics/json';
import { expression, lines, objectOf, plus, preamble, quote, THUMBPRINT_COMMENT, type Syntax } from './literals';
import { camelCase } from './names';
import { computes, valuesIn, type Member, type Recipe, type Signer } from './recipe';

function nameOf(name: string): string {
  // Written any other way, this name would set the object's prototype.
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[A-Za-z_]\w*$/.test(name) ? name : quote(name);
}

const syntaxFor = ({ lifetime }: Recipe): Syntax => ({
  text: (text) => quote(text),
  number: (digits) => digits,
  constant: String,
  list: (items) => `[${items.join(', ')}]`,
  entry: (name, value) => `${nameOf(name)}: ${value}`,
  object: (entries) => (/^\S/.test(entries) ? `{ ${entries} }` : `{${entries}}`),
  computed: {
    start: 'issuedAt',
    end: `issuedAt${plus(lifetime)}`,
    'random-id': 'randomUUID()',
    thumbprint: 'kid',
  },
  parameter: (name) => `required("${camelCase(name)}", ${camelCase(name)})`,
  setting: (name) => `setting("${name}")`,
  indent: '  ',
  trailingComma: ',',
});

function readKey({ encoding, keyVariable }: Recipe): string {
  const setting = `setting("${keyVariable}")`;
  if (!encoding) return `createPrivateKey(${setting}.replaceAll("\\\\n", "\\n"))`;
  if (encoding === 'hex') return `Buffer.from(${setting}.replace(/^\\s*0x|[\\s:]/g, ""), "hex")`;
  return `Buffer.from(${setting}, "${encoding === 'text' ? 'utf8' : encoding}")`;
}

const isExact = (member: Member) =>
  'literal' in member && leaves(member.literal).some((leaf) => leaf instanceof ExactNumber);

/** An expression for the members' JSON text. */
function jsonText(members: Member[], syntax: Syntax): string {
  const parts = members.map((member, index) => {
    const name = `${index > 0 ? ',' : ''}${JSON.stringify(member.name)}:`;
    if ('literal' in member) return quote(name + stringify(member.literal));
    const value =
      'members' in member ? jsonText(member.members, syntax) : `JSON.stringify(${expression(member, syntax, 0)})`;
    return `${quote(name)} + ${value}`;
  });
  return ['"{"', ...parts, '"}"'].join(' +\n    ');
}

function signerFunction({ name, claims }: Signer, recipe: Recipe, hasExact: boolean): string {
  const syntax = syntaxFor(recipe);
  const parameters = recipe.parameters.map(camelCase).join(', ');
  return lines(
    `export async function ${camelCase(name)}(${parameters && `{ ${parameters} } = {}`}) {`,
    computes(recipe, 'start', 'end') && `  const issuedAt = Math.floor(Date.now() / 1000)${plus(-recipe.backdate)};`,
    hasExact && '  // JavaScript would change a number here, so the claims are written as JSON text.',
    `  return sign(${hasExact ? jsonText(claims, syntax) : objectOf(claims, syntax, 1)});`,
    '}',
    '',
  );
}

export function nodeCode(recipe: Recipe): string {
  const hasExact = valuesIn(recipe).some(isExact);
  const derivesKid = computes(recipe, 'thumbprint');
  const fromCrypto = [
    !recipe.encoding && 'createPrivateKey',
    derivesKid && 'createPublicKey',
    computes(recipe, 'random-id') && 'randomUUID',
  ].filter(Boolean);
  return lines(
    preamble(recipe, '//'),
    fromCrypto.length > 0 && `import { ${fromCrypto.join(', ')} } from "node:crypto";`,
    `import { ${derivesKid ? 'calculateJwkThumbprint, ' : ''}${hasExact ? 'CompactSign' : 'SignJWT'} } from "jose";`,
    '',
    ...recipe.signers.map((signer) => signerFunction(signer, recipe, hasExact)),
    'async function sign(claims) {',
    `  const key = ${readKey(recipe)};`,
    derivesKid && `  // ${THUMBPRINT_COMMENT}`,
    derivesKid && '  const kid = await calculateJwkThumbprint(createPublicKey(key).export({ format: "jwk" }));',
    `  const header = ${objectOf(recipe.header, syntaxFor(recipe), 1)};`,
    `  return new ${hasExact ? 'CompactSign(Buffer.from(claims))' : 'SignJWT(claims)'}.setProtectedHeader(header).sign(key);`,
    '}',
    '',
    recipe.parameters.length > 0 &&
      lines(
        'function required(name, value) {',
        '  if (typeof value !== "string" || !value.trim()) throw new TypeError(`${name} must be a non-empty string`);',
        '  return value;',
        '}',
        '',
      ),
    'function setting(name) {',
    '  if (!process.env[name]?.trim()) throw new Error(`${name} is not set`);',
    '  return process.env[name];',
    '}',
    '',
  );
}
