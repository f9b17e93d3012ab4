import { describe, expect, it } from 'vitest';
import { timelineOf } from './timeline';

/** A sighting a minute for ten hours. `outcomeAt` gives a cause, false for none, or undefined for no sighting. */
function onsets(outcomeAt) {
  const rows = Array.from({ length: 600 }, (_, minute) => [60 * minute, outcomeAt(minute)])
    .filter(([, cause]) => cause !== undefined)
    .map(([time, cause]) => ({
      first: time,
      last: time,
      moments: [time, cause ? -1 : 1],
      isFailing: Boolean(cause),
      causes: cause ? [{ clause: String(cause) }] : [],
    }));
  return timelineOf(rows).failing.map(({ began }) => began && began / 60);
}

const within = (minute, from, to) => minute >= from && minute < to;

describe('the failures began where their rate rises', () => {
  it.each([
    ['after a stray failure', (minute) => minute === 30 || minute >= 400],
    ['after a stray failure at the very start', (minute) => minute === 0 || minute >= 400],
    ['when only some requests fail', (minute) => minute === 200 || (minute >= 400 && minute % 4 === 0)],
    ['above a steady trickle', (minute) => minute % 37 === 0 || minute >= 400],
    ['when they end again', (minute) => minute === 380 || within(minute, 400, 410)],
    ['at the first of two waves', (minute) => within(minute, 400, 415) || within(minute, 560, 590)],
    ['in a log of failures only', (minute) => minute === 30 || minute >= 400 || undefined],
  ])('%s', (_, outcomeAt) => expect(onsets(outcomeAt)).toEqual([400]));

  it('for each cause by itself', () => {
    expect(onsets((minute) => (minute % 3 ? minute >= 550 && 'new' : 'usual'))).toEqual([undefined, 550]);
  });

  it.each([
    ['one failure', (minute) => minute === 300],
    ['two stray failures', (minute) => minute === 200 || minute === 450],
    ['a steady rate', (minute) => minute % 20 === 15],
    ['a rate that falls', (minute) => minute < 100],
    ['a steady log of failures only', (minute) => minute % 5 === 0 || undefined],
  ])('and nothing is said of %s', (_, outcomeAt) => expect(onsets(outcomeAt)).toEqual([undefined]));
});
