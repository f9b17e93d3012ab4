import type { Report } from '../inspect/report';
import { isError } from '../vocabulary/finding';
import { isRejection, pairsOf, type Seen, type Sighting } from './sightings';

/** Checks one token at a time, with a request if there is one, or at both ends of its use. */
export type Check = (time: number | undefined, exchange?: string, usedUntil?: number) => Promise<Report>;

const fails = ({ findings }: Report) => findings.some((found) => isError(found) && !found.aboutKey);

/** Rejections tell most, then accepted requests. Another error, such as a 404, is seldom about the token. */
const rankOf = ({ status = 0, exchange }: Sighting) => (isRejection(status) ? 0 : !exchange ? 3 : status < 400 ? 1 : 2);

const latestOf = ({ lastFile, lastPlace, last }: Seen): Sighting => ({ file: lastFile, place: lastPlace, time: last });

/** The sighting at which a token fails, or else the most telling one. Each is checked with its own time and request. */
export async function findFailure(seen: Seen, check: Check) {
  if (!seen.others && !seen.exchange) {
    const report = await check(seen.time, undefined, seen.last);
    const isLate = report.judgedAt === seen.last && seen.last !== seen.time;
    return { sighting: isLate ? latestOf(seen) : seen, report, isFailing: fails(report) };
  }
  const kept: Sighting[] = [seen, ...(seen.others ?? [])].sort(
    (a, b) => rankOf(a) - rankOf(b) || (a.time ?? Infinity) - (b.time ?? Infinity),
  );
  const [lead = seen, ...rest] = kept;
  const found = { sighting: lead, report: await check(lead.time, lead.exchange), isFailing: false };
  if (fails(found.report)) return { ...found, isFailing: true };
  // A rule of its type may end a token's life before its exp does.
  if (!kept.some(({ time }) => time === seen.last)) rest.push(latestOf(seen));
  for (const sighting of rest) {
    const report = await check(sighting.time, sighting.exchange);
    if (fails(report)) return { sighting, report, isFailing: true };
  }
  return found;
}

type FailsAt = (time: number) => Promise<boolean>;

/** Faults of time come and go only once, so halving finds how far the token stays OK from the first of these times. */
async function okUntil(times: number[], failsAt: FailsAt): Promise<number> {
  let [ok, failing] = [0, times.length];
  for (let middle = failing - 1; failing - ok > 1; middle = (ok + failing) >> 1) {
    if (await failsAt(times[middle] ?? 0)) failing = middle;
    else ok = middle;
  }
  return times[ok] ?? 0;
}

/** The first and last time at which the token has no error of its own, whatever the server replied. */
async function okBetween({ moments, time, others = [] }: Seen, failsAt: FailsAt) {
  for (const start of [time, ...others.map((other) => other.time), moments.at(-2)]) {
    if (start === undefined || (await failsAt(start))) continue;
    const times = pairsOf(moments)
      .map(([each]) => each)
      .sort((a, b) => a - b);
    const from = await okUntil([start, ...times.filter((each) => each < start).reverse()], failsAt);
    return [from, await okUntil([start, ...times.filter((each) => each > start)], failsAt)];
  }
  return [];
}

/** Makes the count negative at each moment at which a failing token failed, and only there. */
export async function markFailures(seen: Seen, failure: Sighting, report: Report, check: Check): Promise<void> {
  const { moments } = seen;
  const { time: failedAt = -Infinity, exchange, status } = failure;
  const known = new Map<number, boolean>(exchange ? [] : [[failedAt, true]]);
  const failsAt = async (time: number) => {
    if (!known.has(time)) known.set(time, fails(await check(time)));
    return known.get(time) === true;
  };
  const mayTurn = moments.length > 2 && report.signature !== 'invalid';
  const [from = Infinity, to = -Infinity] = mayTurn ? await okBetween(seen, failsAt) : [];
  // What only a reply shows holds for that request and for later rejections, and not for accepted requests.
  const isByReply = failedAt >= from && failedAt <= to;
  for (let index = 0; index < moments.length; index += 2) {
    const time = moments[index] ?? 0;
    const count = moments[index + 1] ?? 0;
    const isRejected = count < 0 ? time >= failedAt : time === failedAt && !isRejection(status);
    moments[index + 1] = Math.abs(count) * (time < from || time > to || (isByReply && isRejected) ? -1 : 1);
  }
}
