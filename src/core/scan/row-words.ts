import { formatUtc } from '../basics/time';
import { count } from '../basics/words';
import type { Row } from './row';

/** What the list says of a row. The filter searches the same words. */
export function wordsOf({ isFailing, judgedAt, causes, signature, statuses, count: times, environment }: Row) {
  const time = judgedAt === undefined ? 'No time in the log: checked now' : formatUtc(judgedAt);
  const fails = judgedAt === undefined ? 'Fails now' : 'Fails';
  return {
    badge: isFailing ? fails : causes.length > 0 ? 'Warning' : 'No problem found',
    causes: causes.map(({ clause }) => clause).join('; '),
    checked: signature === 'valid' ? `${time} · signature valid` : time,
    environment: environment ?? '',
    seen: `Seen ${times === 1 ? 'once' : count(times, 'time')}${statuses.length > 0 ? ` · HTTP ${statuses.join(', ')}` : ''}`,
  };
}
