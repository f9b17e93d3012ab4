import fc from 'fast-check';

const SCRAPS = [
  '',
  '"',
  "'",
  '\\',
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  '\n',
  '\0',
  '-----',
  '=',
  'null',
  '1e999',
  '\ud800',
  'AAAA',
  '/*',
  '.',
];

/** Sound samples with a few spans cut out or overwritten, which reaches deeper into a reader than random text does. */
export const damaged = (...samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(
        fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.oneof(fc.constantFrom(...SCRAPS), fc.string({ maxLength: 4 }))),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, scrap]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + scrap + text.slice(at + length);
      }, sample),
    );
