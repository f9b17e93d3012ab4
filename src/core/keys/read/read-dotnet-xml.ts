import { fromBase64, toBase64url, withoutLeadingZeros } from '../../basics/bytes';
import { defineMessages } from '../../vocabulary/define-messages';
import { describeKey, type Material } from '../key';
import { unreadable, UNREADABLE, type KeyReading } from '../key-reading';
import { withoutLineBreaks } from '../looks-like-key';
import { canImport } from '../web-crypto';

const messages = defineMessages('xml-key', {
  damaged: {
    ...UNREADABLE,
    message: 'This is an RSA key in .NET’s XML format, but its numbers do not form a whole key.',
    remedy: 'Copy it again, from <RSAKeyValue> to </RSAKeyValue>.',
  },
});

const ELEMENTS = { n: 'Modulus', e: 'Exponent', d: 'D', p: 'P', q: 'Q', dp: 'DP', dq: 'DQ', qi: 'InverseQ' };

/** What RSA.ToXmlString writes, or RSAParameters when it is serialised. */
export async function readDotnetXml(text: string): Promise<KeyReading> {
  const material: Material = { kty: 'RSA' };
  for (const [member, element] of Object.entries(ELEMENTS)) {
    const content = new RegExp(`<${element}>([^<]+)</`).exec(text)?.[1];
    if (content === undefined) continue;
    material[member] = toBase64url(withoutLeadingZeros(fromBase64(withoutLineBreaks(content)) ?? new Uint8Array()));
  }
  if (!material.n || !material.e || !(await canImport(material))) return unreadable(messages.damaged());
  const key = { material, format: '.NET XML' };
  return { keys: [key], summary: `${describeKey(key)}, ${key.format}`, findings: [] };
}
