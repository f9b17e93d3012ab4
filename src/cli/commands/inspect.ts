import { existsSync } from 'node:fs';
import { stringify } from '@/core/basics/json';
import type { InspectorInput } from '@/core/inspect/given';
import { inspect } from '@/core/inspect/inspect';
import type { Report } from '@/core/inspect/report';
import { describeRequest } from '@/core/report/request-line';
import { ticketToJson, toTicket, type Ticket } from '@/core/report/ticket';
import { readTypedTime } from '@/core/stamps/read-typed-time';
import { CannotRun } from '@/library/cannot-run';
import { checkAnswers } from '@/library/check-answers';
import { typeNamed } from '@/library/type-named';
import { requireUsable } from '@/library/usable-key';
import { FLAG_NAMES } from '../flag-names';
import { command, EXIT_HELP, faultTest, REPORT_FLAGS, REPORT_HELP, SWITCH, TEXT, TEXTS } from '../flags';
import { isLikePath, pipeOr, readBytes, readText } from '../input';
import { KEY_FLAGS, KEY_HELP, readKeyFlags } from '../key-flags';
import { print, tell } from '../output';
import { nextStepLines } from '../print-next-step';
import { printText } from '../print-result';
import { ENVIRONMENT_HELP, PROFILE_FLAGS, readProfileFlags } from '../profile-flags';
import { environmentsOf, isLeftUnverified, LEFT_UNVERIFIED } from '../profile-keys';

const HELP = `Usage: claimcheck inspect [TOKEN|FILE|-] [--type ID] [--at TIME] [--iss X] [--aud X]

Says what is wrong with a token, and how to fix it. Give the token alone, or with the request that
carried it and the verifier’s error message. With no argument it reads a pipe.

  --type ID              Check it as this type. By default the type is detected.
  --at TIME              When to check it: now, issued, or a timestamp such as "Mar 14, 2026 9:26 EST".
                         By default it is the time in the input, or else now.
  --iss X, --aud X       The issuer and the audience that the verifier expects.
  --works TOKEN|FILE     A working example: a token that is accepted, ideally with its request.
  --answer QUESTION=ANSWER
                         Answers a question that an earlier run printed. Repeat it for each one.
  --nth N                Which token, when the input has several. By default it is the one that
                         the input shows rejected, or else the first.
  --payload FILE         The payload of a token that was signed without one in it.
  --mask                 Mask personal values, for a ticket.
  --reply                Print a plain reply for the customer instead of the report.
${ENVIRONMENT_HELP}
${KEY_HELP}
${REPORT_HELP}

${EXIT_HELP}

Example:
  claimcheck inspect rejected.txt --key-env ZOOM_SDK_SECRET --at issued`;

const FLAGS = {
  works: TEXT,
  answer: TEXTS,
  type: TEXT,
  at: TEXT,
  iss: TEXT,
  aud: TEXT,
  nth: TEXT,
  payload: TEXT,
  mask: SWITCH,
  reply: SWITCH,
  ...PROFILE_FLAGS,
};

function readAt(at: string | undefined): Pick<InspectorInput, 'judgeAt' | 'typedTime'> {
  if (at === undefined || at === 'now' || at === 'issued') return { judgeAt: at };
  const time = readTypedTime(at, Date.now() / 1000);
  if ('error' in time) throw new CannotRun(`--at takes now, issued or a time. ${time.error}`);
  return { judgeAt: 'typed', typedTime: at };
}

const isFile = (argument: string) => argument === '-' || existsSync(argument) || isLikePath(argument);

/** `Bearer eyJ…` without quotes arrives as two arguments. */
function readInput(words: string[]): Promise<string> | string {
  const [first = ''] = words;
  if (words.length === 1 && isFile(first)) return readText(first);
  if (words.some((word) => existsSync(word))) throw new CannotRun('Give one file at a time, or use claimcheck scan.');
  if (words.join('').trim() === '') throw new CannotRun('The argument is empty, so there is no token to inspect.');
  if (words.slice(0, -1).some((word) => !/^[a-z-]+:?$/i.test(word)))
    throw new CannotRun('Give one argument, in quotes if it has spaces. Give a key with --key FILE or --key-env NAME.');
  return words.join(' ');
}

function factsOf(
  { hasToken, understood, timeNote, reading }: Report,
  { typeName, signature, request, header, claims, profile, environment }: Ticket,
) {
  if (!hasToken) return [];
  const facts = {
    Type: typeName,
    Profile: profile && [profile, environment].filter(Boolean).join(', '),
    Signature: signature === 'unchecked' ? 'not checked' : signature,
    Key: [reading.summary && `${reading.summary}.`, reading.entered?.fileNote].filter(Boolean).join(' '),
    Time: timeNote,
    Request: request && describeRequest(request),
    Error: understood?.refusal,
    Header: stringify(header),
    Claims: stringify(claims),
  };
  return Object.entries(facts).flatMap(([name, fact]) => (fact ? `${name.padEnd(11)}${fact}` : []));
}

export const run = command(HELP, { ...FLAGS, ...KEY_FLAGS, ...REPORT_FLAGS }, async (flags, positionals) => {
  const { type, nth = '1', payload } = flags;
  if (!/^[1-9]\d*$/.test(nth)) throw new CannotRun('--nth takes a whole number from 1.');
  if (flags.reply && flags.json) throw new CannotRun('Give --reply or --json, not both.');
  const words = positionals.length > 0 ? positionals : [pipeOr('a token or a file')];
  const inForce = await readProfileFlags(flags);
  const { catalogue, environment } = inForce;
  const report = await inspect(
    {
      typeId: type === undefined ? undefined : typeNamed(type, catalogue.types).id,
      ...readAt(flags.at),
      key: await readKeyFlags(flags, { isPipeTaken: words[0] === '-' }),
      text: await readInput(words),
      choice: flags.nth === undefined ? undefined : Number(nth) - 1,
      works: flags.works === undefined ? undefined : await readInput([flags.works]),
      answers: checkAnswers(
        Object.fromEntries(
          (flags.answer ?? []).map((pair) => [pair.split('=', 1)[0] ?? '', pair.slice(pair.indexOf('=') + 1)]),
        ),
      ),
      detachedPayload: payload === undefined ? undefined : new TextDecoder().decode(await readBytes(payload)),
      expectedIssuer: flags.iss,
      expectedAudience: flags.aud,
      environment,
      now: Math.floor(Date.now() / 1000),
    },
    catalogue,
  );
  requireUsable(report.reading);
  const { length: tokens } = report.tokens;
  if (Number(nth) > Math.max(tokens, 1)) throw new CannotRun(`There is no token ${nth}: the input holds ${tokens}.`);

  const ticket = toTicket(report, Boolean(flags.mask), FLAG_NAMES);
  if (flags.json) print(ticketToJson(ticket));
  else if (flags.reply) print((await import('@/core/report/customer-reply')).customerReply(report));
  else {
    // The next step is printed once, below the findings.
    const findings = ticket.findings.map((found) =>
      found.remedy === ticket.nextStep ? { ...found, remedy: '' } : found,
    );
    printText({ ...ticket, findings }, [...nextStepLines(ticket), ...factsOf(report, ticket)]);
  }
  const place = report.tokens.findIndex(({ text }) => text === report.pasted.text) + 1;
  if (tokens > 1)
    tell(`This is token ${place || nth} of ${tokens}. --nth N takes another, and claimcheck scan checks them all.`);
  if (environment !== undefined && report.hasToken && !environmentsOf(report.type.id, inForce).length)
    tell(`The profile has no environment for the type ${ticket.type}, so --environment checked nothing.`);
  const isLeftOpen = Boolean(flags.strict) && isLeftUnverified(report.type.id, report.signature, inForce);
  if (isLeftOpen) tell(LEFT_UNVERIFIED);
  return Number(isLeftOpen || ticket.findings.some(faultTest(flags)));
});
