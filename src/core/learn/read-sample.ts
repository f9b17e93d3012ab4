import type { Catalogue } from '../catalogue/catalogue';
import type { Source } from '../scan/files/source';
import type { ScanLimits } from '../scan/files/unpack';
import { scan } from '../scan/scan';
import { write } from '../vocabulary/phrase';
import { sampleOf } from './sample';

/** The working tokens in some files. `problems` says what could not be read. */
export async function readSample(sources: Source[], catalogue: Catalogue, now: number, limits: Partial<ScanLimits>) {
  const { rows, summary } = await scan(sources, catalogue, { now }, limits);
  return {
    sample: sampleOf(rows),
    problems: summary.problems.map(({ message }) => write(message)),
    isTooLarge: summary.problems.some(({ code }) => code === 'input-too-large'),
  };
}
