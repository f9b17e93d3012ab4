import { toIso } from '../../basics/time';
import { shorten } from '../../basics/words';
import type { Catalogue } from '@/core/catalogue/catalogue';
import type { Gate } from '../../gate/gate';
import { withCapturedCause } from '../../inspect/captured-cause';
import type { InspectorInput } from '../../inspect/given';
import { inspect } from '../../inspect/inspect';
import type { KeyInput } from '../../keys/key-reading';
import { readPaste } from '../../paste/read-paste';
import { gateOf, outgoing } from '../../report/outgoing';
import { shownPath } from '../../report/shown-path';
import type { TokenType } from '../../token-types/token-type';
import type { Finding } from '../../vocabulary/finding';
import { isAboutCredentials } from './is-about-credentials';
import { causeInSequence, corsFailure } from './rules';
import { Sequence } from './sequence';
import type { Call, Traffic } from './traffic';

export interface RejectedRequest {
  file: string;
  where: string;
  /** Seconds since the epoch. */
  at: number | undefined;
  method: string;
  /** Without its query, and without any part that may be a secret. */
  url: string;
  /** 0 when no reply came. */
  status: number;
  /** The cause first. They have passed the gate. */
  findings: Finding[];
  /** What the inspector needs to reach the same findings. It holds credentials. */
  input: InspectorInput;
  usesKey: boolean;
}

export interface RequestCounts {
  rejected: number;
  /** Those of them that are only counted, because there are too many to explain. */
  unlisted: number;
  /** Failures that a retry overcame. They are not among the rejected. */
  overcome: number;
  /** A HAR that should have credentials has no Authorization or Cookie header. */
  isStripped: boolean;
}

const MOST_LISTED = 1000;
/** Distinct error messages that are looked up in the catalogue. Any more count only by their plain words. */
const MOST_READ = 5000;

function shownUrl({ origin, path, credential }: Call, gate: Gate): string {
  const isCredential = (step: string) => credential.kind === 'opaque' && step.includes(credential.value);
  return shorten(gate.text(origin) + shownPath(path, gate, isCredential), 200);
}

const tokenOf = ({ credential }: Call) => (credential.kind === 'jwt' ? credential.value : undefined);

/** An exchange may hold other tokens, in a cookie or the reply, and those must not be taken for this one. */
function pasteOf(call: Call): InspectorInput {
  const [token, exchange = ''] = [tokenOf(call), call.exchange];
  const { tokens } = readPaste(exchange);
  const choice = tokens.findIndex(({ text }) => text === token);
  if (token && choice < 0) return { text: `${token}\n\n${exchange}`, choice: 0 };
  return { text: exchange, choice: tokens.length > 0 ? choice : undefined };
}

/** The working example cannot say which of its tokens is meant, so those before the right one are taken out. */
function exampleOf(call: Call): string {
  const { text, choice } = pasteOf(call);
  const others = readPaste(text).tokens.slice(0, Math.max(0, choice ?? 0));
  return others.reduce((rest, other) => rest.replaceAll(other.text, '…'), text);
}

interface Options {
  catalogue: Catalogue;
  key: KeyInput;
  now: number;
  environment?: string;
}

async function explain(call: Call, sequence: Sequence, file: string, options: Options): Promise<RejectedRequest> {
  const { catalogue, key, now, environment } = options;
  const at = Number.isNaN(call.start) ? undefined : Math.floor(call.start);
  const example = call.status > 0 && !call.preflight ? sequence.workingExample(call) : undefined;
  const input: InspectorInput = {
    ...pasteOf(call),
    ...(environment !== undefined && { environment }),
    ...(example && { works: exampleOf(example) }),
    ...(at !== undefined && { judgeAt: 'typed', typedTime: toIso(at) }),
  };
  const withKey = await inspect({ ...input, key, now }, catalogue);
  // As with the tokens' rows, a key that does not fit this token is no fault of the request's.
  const usesKey = withKey.signature !== 'unchecked';
  const alone = usesKey || !key.text ? withKey : await inspect({ ...input, now }, catalogue);
  input.captured = causeInSequence(call, { sequence, report: alone });
  const report = { ...withCapturedCause(alone, input), reading: withKey.reading };
  const gate = gateOf(report);
  return {
    file: gate.text(file),
    where: call.where,
    at,
    method: call.method,
    url: shownUrl(call, gate),
    status: call.status,
    findings: outgoing(report).findings.filter(
      ({ severity, code, aboutKey }) => !aboutKey && (severity !== 'info' || code === 'refusal-explained'),
    ),
    input,
    usesKey,
  };
}

/** Asks the catalogue once for each distinct error. */
function rejectionTest({ catalogue, now }: Options) {
  const types = new Map<string, TokenType>();
  const answers = new Map<string, boolean>();
  return async (call: Call): Promise<boolean> => {
    if (!call.said?.trim() && call.status !== 431) return false;
    const token = tokenOf(call);
    if (token && !types.has(token)) types.set(token, (await inspect({ text: token, now }, catalogue)).type);
    const type = types.get(token ?? '');
    const question = [call.status, type?.id, call.grant, call.said].join();
    const verifiers = answers.size < MOST_READ ? catalogue.verifiers : [];
    const answer = answers.get(question) ?? isAboutCredentials(call, verifiers, type);
    answers.set(question, answer);
    return answer;
  };
}

/** Each file's rejected requests in the order of their times, with their causes. */
export async function rejectedRequests(captures: Traffic[], options: Options) {
  const requests: RejectedRequest[] = [];
  const counts: RequestCounts = { rejected: 0, unlisted: 0, overcome: 0, isStripped: false };
  const isRejection = rejectionTest(options);
  for (const { file, calls, isStripped } of captures) {
    const sequence = new Sequence(calls, isStripped);
    counts.isStripped ||=
      isStripped &&
      calls.some(({ issued, preflight }) => issued.length > 0 || preflight?.asksForToken) &&
      !calls.some(tokenOf);
    for (const call of sequence.calls) {
      const { outcome } = call;
      const isRejected =
        outcome === 'rejected' ||
        corsFailure(call, sequence) !== undefined ||
        (outcome === 'doubtful' && (await isRejection(call)));
      if (!isRejected) continue;
      if (sequence.overcome.has(call)) {
        counts.overcome += 1;
        continue;
      }
      counts.rejected += 1;
      if (!call.exchange || requests.length >= MOST_LISTED) counts.unlisted += 1;
      else requests.push(await explain(call, sequence, file, options));
    }
  }
  counts.isStripped ||= requests.some(({ input }) =>
    /\/(?:stripped|noneArrived)$/.test(input.captured?.messageId ?? ''),
  );
  return { requests, counts };
}
