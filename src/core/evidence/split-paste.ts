import { anyOf } from './patterns';
import { hostOf, pathOf } from './requests/carrier';
import { NEXT_REQUEST, readReplies } from './requests/read-reply';
import { readRequest } from './requests/read-request';

/** In an access log, the number after a 200 is a size. */
const FAILED_STATUS = /(?<!\b[23]\d\d )\b40[013]\b(?![.:-]\d)/;
const FAILED_WORDS = /\b(?:fail|reject|refused|broken|bad\b|invalid|unauthori[sz]ed)/;
const DOES_NOT = /(?:not|n['’]t|no longer|stopped)(?: work|:?\s*$)/;
const FAILS = anyOf([FAILED_STATUS, FAILED_WORDS, DOES_NOT], 'i');
const WORKS = /\b(?:20[0-4]\b(?![.:-]\d)|work(?:s|ing|ed)?\b|good\b|accepted|succe)/i;
/** Such a line hands a token out, and does not show it being accepted. */
const ISSUES_ONE = /log-?in|sign-?in|\/token|issued|refresh|new token/i;
const ANY_TOKEN = /eyJ[\w-]{8,}\.[\w.-]*/g;
const LONGEST_LABEL = 80;
const LONGEST_PASTE = 256 * 1024;

type Result = 'accepted' | 'rejected' | undefined;

interface Block {
  text: string;
  token?: string;
  result: Result;
}

const hasToken = (line: string) => line.search(ANY_TOKEN) >= 0;

/** What a label such as "This one works:", or a log line with a token, says. */
function resultOfLine(line: string): Result {
  const isLabel =
    line.length <= LONGEST_LABEL && /^\s*(?:#|\/\/)|:\s*$|^\W*(?:\w+ ){1,3}(?:token|request|one)\W*$/i.test(line);
  if (!isLabel && !hasToken(line)) return undefined;
  const words = line.replace(ANY_TOKEN, '');
  return FAILS.test(words) ? 'rejected' : WORKS.test(words) && !ISSUES_ONE.test(words) ? 'accepted' : undefined;
}

function asBlock(lines: string[], tokens: string[]): Block {
  const text = lines.join('\n');
  const replies = readReplies(text);
  const sent = text.slice(0, replies[0]?.start);
  const reply = replies.at(-1);
  const upToToken = lines.slice(0, lines.findIndex(hasToken) + 1);
  const byReply = reply && (reply.isSuccess ? 'accepted' : reply.status >= 400 ? 'rejected' : undefined);
  return {
    text,
    token: tokens.find((token) => sent.includes(token)),
    result: byReply ?? upToToken.map(resultOfLine).findLast(Boolean),
  };
}

/** Each request with its reply, or each token with its label or log line. */
function blocksOf(text: string, tokens: string[]): Block[] {
  if (text.length > LONGEST_PASTE || (text.match(ANY_TOKEN)?.length ?? 0) < 2) return [];
  const blocks: string[][] = [[]];
  let isFilled = false;
  for (const line of text.split('\n')) {
    if (isFilled && (NEXT_REQUEST.test(line) || resultOfLine(line))) {
      blocks.push([]);
      isFilled = false;
    }
    blocks.at(-1)?.push(line);
    isFilled ||= hasToken(line);
  }
  return blocks.map((lines) => asBlock(lines, tokens));
}

/** The request line and the line with the token: where those are equal, the same request was just tried again. */
function shapeOf({ text, token = '' }: Block): string {
  const lines = text
    .split('\n')
    .filter((line) => NEXT_REQUEST.test(line) || /^\W*host:/i.test(line) || line.includes(token));
  return lines.join('\n').replace(/\d/g, '');
}

function pairIn(text: string, tokens: string[], chosen?: string) {
  const blocks = blocksOf(text, tokens);
  const rejected = blocks.find(({ token, result }) => token && result === 'rejected' && (chosen ?? token) === token);
  const examples = blocks.filter(
    (block) =>
      rejected &&
      block.token &&
      block.result === 'accepted' &&
      (block.token !== rejected.token || (NEXT_REQUEST.test(block.text) && shapeOf(block) !== shapeOf(rejected))),
  );
  const requestOf = (block?: Block) => readRequest(block?.text ?? '');
  const own = requestOf(rejected);
  const isOnSameHost = (block: Block) => hostOf(requestOf(block)) === hostOf(own);
  const isToSamePath = (block: Block) => pathOf(requestOf(block)) === pathOf(own);
  // A request to another path on another host is another service's.
  const accepted =
    examples.find((block) => isOnSameHost(block) && isToSamePath(block)) ??
    examples.findLast((block) => isOnSameHost(block) || isToSamePath(block));
  return rejected && accepted && { blocks, rejected, accepted };
}

/** In a paste with an accepted and a rejected token, the place of the rejected one. */
export function placeOfRejected(text: string, tokens: string[]): number | undefined {
  const token = pairIn(text, tokens)?.rejected.token;
  return token === undefined ? undefined : tokens.indexOf(token);
}

/** For a paste that shows this token rejected and another request accepted: that request, and the rest of the paste. */
export function splitPaste(
  text: string,
  tokens: string[],
  token: string,
): { working: string; rest: string } | undefined {
  const pair = pairIn(text, tokens, token);
  if (!pair) return undefined;
  const rest = pair.blocks.filter(({ result }) => result !== 'accepted').map((block) => block.text);
  return { working: pair.accepted.text, rest: rest.join('\n') };
}
