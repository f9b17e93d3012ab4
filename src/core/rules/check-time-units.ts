import { formatDuration, formatUtc } from '../basics/time';
import type { TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, signAgain, type Finding } from '../vocabulary/finding';
import { andList, phrase, quote } from '../vocabulary/phrase';
import { isDuration, isInSubseconds, toSeconds, unitOf } from '../vocabulary/time-units';

const DURATION = {
  code: 'time-duration',
  message: '{{path}} is {{value}}, which looks like a duration of {{duration}}. As a date it is {{date}}.',
  source: rfc(7519, '2'),
  certainty: 'likely',
} as const;

const messages = defineMessages('time-units', {
  subseconds: {
    code: 'time-milliseconds',
    message:
      '{{subject}} in {{unit}}: read that way, {{path}} {{value}} is {{date}}. JWT times count seconds, which puts it thousands of years ahead.',
    remedy: 'Divide by {{perSecond}} and round down. Date.now() and System.currentTimeMillis() give milliseconds.',
    source: rfc(7519, '2'),
    certainty: 'likely',
    fix: signAgain('Times are counted in seconds'),
  },
  durationAsStart: { ...DURATION, remedy: 'Set {{path}} to the current time in seconds.' },
  durationAsEnd: { ...DURATION, remedy: 'Set {{path}} to the current time in seconds plus {{value}}.' },
  fraction: {
    code: 'claim-type',
    message:
      '{{subject}} not whole: {{path}} is {{value}}. RFC 7519 allows a fraction, but {{vendor}}’s samples use whole seconds.',
    remedy: 'Round down, as in Math.floor(Date.now() / 1000) or int(time.time()).',
    certainty: 'unconfirmed',
    fix: signAgain('Times are whole seconds'),
  },
});

type Time = [name: string, value: number];

const leading = (times: Time[]) => times.find(([name]) => name === 'exp') ?? times[0];
const subject = (times: Time[]) =>
  phrase(times.length > 1 ? '{{names}} are' : '{{names}} is', { names: andList(times.map(([name]) => name)) });

function subsecondFault(times: Time[]): Finding[] {
  const [path, value = 0] = leading(times) ?? [];
  if (!path) return [];
  const [unit, perSecond] = unitOf(value);
  const date = formatUtc(toSeconds(value));
  return [messages.subseconds({ subject: subject(times), unit, path, value: quote(value), date, perSecond }, { path })];
}

function durationFault(times: Time[], type: TokenType): Finding[] {
  const [path, value = 0] = leading(times) ?? [];
  if (!path) return [];
  return [
    messages[path === 'iat' ? 'durationAsStart' : 'durationAsEnd'](
      { path, value: quote(value), duration: formatDuration(value), date: formatUtc(value) },
      { path, severity: path === 'iat' && type.isStandard ? 'warning' : 'error', fix: signAgain(`${path} is a date`) },
    ),
  ];
}

function fractionFault(times: Time[], type: TokenType): Finding[] {
  const [path, value = 0] = leading(times) ?? [];
  if (!path || type.isStandard) return [];
  return [
    messages.fraction(
      { subject: subject(times), path, value: quote(value), vendor: type.vendor },
      { path, source: type.source },
    ),
  ];
}

const isPlainDate = (value: number) =>
  Number.isInteger(value) && value > 0 && !isDuration(value) && !isInSubseconds(value);

/** One finding for each mistake of unit, however many claims share it. `dates` holds the times that can be checked further. */
export function checkTimeUnits(
  times: Record<string, number>,
  type: TokenType,
): { findings: Finding[]; dates: Record<string, number> } {
  if (Object.values(times).every(isPlainDate)) return { findings: [], dates: times };
  const isAllowed = (value: number) =>
    type.lifetime.allowsMilliseconds && isInSubseconds(value) && unitOf(value)[1] === 1e3;
  const all = Object.entries(times).map(([name, value]): Time => [name, isAllowed(value) ? toSeconds(value) : value]);
  const subseconds = all.filter(([, value]) => isInSubseconds(value));
  const durations = all.filter(
    ([name, value]) => name !== 'nbf' && (isDuration(value) || (name === 'iat' && value <= 0)),
  );
  const dates = all.filter((time) => !subseconds.includes(time) && !durations.includes(time));
  const fractions = dates.filter(([, value]) => !Number.isInteger(value));
  return {
    findings: [...subsecondFault(subseconds), ...durationFault(durations, type), ...fractionFault(fractions, type)],
    dates: Object.fromEntries(dates),
  };
}
