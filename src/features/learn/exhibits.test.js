import { expect, it } from 'vitest';
import { TOKEN_TYPES } from '../../catalogue/all-types';
import { CATALOGUE } from '../../catalogue/catalogue';
import { entriesFor, headingOf, lookUp } from '../../core/diagnosis/look-up';
import { senseOf } from '../../core/diagnosis/topics';
import { inspect } from '../../core/inspect/inspect';
import { sample } from '../../testing/sweeps.js';
import { exhibitOf, EXHIBITS, makeSpecimen } from './exhibits';

const faultsOf = (type) =>
  type.id === 'generic'
    ? Object.values(EXHIBITS).flatMap((exhibits) => exhibits.map(({ promises }) => promises))
    : entriesFor(type, CATALOGUE.verifiers).flatMap(({ message }) => senseOf(message).faults);

it.each(sample(TOKEN_TYPES))(
  'an example for an error of $id is of that type, and has only that fault',
  async (type) => {
    for (const fault of new Set(faultsOf(type))) {
      const exhibit = exhibitOf(fault, type);
      if (!exhibit) continue;
      const { token: text, key } = await makeSpecimen(exhibit);
      const now = Math.floor(Date.now() / 1000);
      const report = await inspect({ text, key, now, typeId: exhibit.checkedAs?.id }, CATALOGUE);
      const errors = report.findings.filter(({ severity }) => severity === 'error').map(({ code }) => code);
      expect
        .soft([exhibit.checkedAs ?? exhibit.type, ...new Set(errors)].map((one) => one.id ?? one))
        .toEqual([type.id, exhibit.promises]);
    }
  },
  60_000,
);

it('names no verifier for a message that it can only guess at', () => {
  const headings = (query) => lookUp(query, CATALOGUE.verifiers).map(headingOf);
  expect(headings('Error: the gateway found a wrong audience')).toEqual(['A guess from its wording']);
  expect(headings('#3712')).toEqual(['Zoom Meeting SDK: 3712']);
});
