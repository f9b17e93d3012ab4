import { fromCutBase64, textFromBase64, toBase64url, toHex, utf8 } from '@/core/basics/bytes';

function withPart(token: string, index: number, change: (part: string) => string): string {
  const parts = token.split('.');
  return parts.with(index, change(parts[index] ?? '')).join('.');
}

/** Edits the payload's text and keeps the old signature. */
export const withPayloadEdited = (token: string, from: string, to: string): string =>
  withPart(token, 1, (payload) => toBase64url(utf8(textFromBase64(payload).replace(from, to))));

export const withHexSignature = (token: string): string =>
  withPart(token, 2, (signature) => toHex(fromCutBase64(signature)));

export const withAlgNone = (token: string): string =>
  withPart(
    withPart(token, 2, () => ''),
    0,
    (header) => toBase64url(utf8(textFromBase64(header).replace(/"alg":"\w+"/, '"alg":"none"'))),
  );

export async function withDerSignature(token: string): Promise<string> {
  const { Integer, Sequence } = await import('asn1js');
  return withPart(token, 2, (signature) => {
    const raw = toHex(fromCutBase64(signature));
    const halves = [raw.slice(0, raw.length / 2), raw.slice(raw.length / 2)];
    const sequence = new Sequence({ value: halves.map((half) => Integer.fromBigInt(BigInt(`0x${half}`))) });
    return toBase64url(new Uint8Array(sequence.toBER()));
  });
}
