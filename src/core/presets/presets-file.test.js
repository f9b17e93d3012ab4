import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_PRESETS, openPresetsFile, readPresets, writePresets } from './presets-file';

// Users have stored this. Every later release must open it whole.
const VERSION_1 = `{
  "format": "claimcheck-presets",
  "version": 1,
  "presets": [
    {
      "type": "zoom-cobrowse",
      "name": "staging",
      "values": { "app_key": "Kq3vT8sLw2Xy", "role_type": "2", "lifetime": "1800", "backdate": "30", "extraClaims": "" }
    }
  ]
}`;

const changed = (change) => JSON.stringify({ ...JSON.parse(VERSION_1), ...change });

test('version 1 opens whole', () => {
  expect(readPresets(VERSION_1)).toEqual({ file: JSON.parse(VERSION_1) });
});

test('types and members that are unknown here are written back', () => {
  const text = changed({
    note: [1],
    presets: [{ type: 'a-later-type', name: 'a', values: { x: '1' }, colour: 'red' }],
  });
  expect(JSON.parse(writePresets(readPresets(text).file))).toEqual(JSON.parse(text));
});

test.each([
  ['', 'damaged', /not JSON/],
  [VERSION_1.slice(0, -10), 'damaged', /not JSON/],
  ['[]', 'damaged', /not a Claimcheck presets file/],
  [changed({ format: 'claimcheck-report' }), 'damaged', /not a Claimcheck presets file/],
  [changed({ version: '1' }), 'damaged', /version is "1"/],
  [changed({ version: 2, presets: 7 }), 'newer', /format 2/],
  [changed({ presets: {} }), 'damaged', /no list/],
  [
    changed({
      presets: [
        { type: 'generic', name: 'a', values: {} },
        { type: 'generic', name: 'b', values: { x: 1 } },
      ],
    }),
    'damaged',
    /preset 2/,
  ],
])('refuses %j', (text, kind, reason) => {
  expect(readPresets(text)).toEqual({ fault: { kind, reason: expect.stringMatching(reason) } });
});

test('a file in a legacy code page is refused, and the same text in UTF-16 is read', () => {
  const text = changed({ presets: [{ type: 'generic', name: 'Zoë', values: {} }] });
  expect(openPresetsFile(Buffer.from(text, 'latin1')).fault.reason).toMatch(/save it as UTF-8/);
  expect(openPresetsFile(Buffer.from(`\ufeff${text}`, 'utf16le')).file.presets[0].name).toBe('Zoë');
});

test('whatever is written is read back', () => {
  const text = fc.string({ unit: 'binary' });
  const preset = fc.record({ type: text, name: text, values: fc.dictionary(text, text) });
  fc.assert(
    fc.property(fc.array(preset), (presets) => {
      expect(readPresets(writePresets({ ...NO_PRESETS, presets })).file.presets).toEqual(presets);
    }),
  );
});
