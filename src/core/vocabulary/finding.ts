import { formatSize } from '../basics/limits';
import { shorten } from '../basics/words';
import type { Controls } from './controls';
import { FINDING_CODES, type FindingCode } from './finding-codes';
import type { Fix, PageAction, Question } from './fix';
import { phrase, write, type Phrase } from './phrase';

export type Severity = 'error' | 'warning' | 'info';

export interface Source {
  label: string;
  url: string;
}

export interface Finding {
  code: FindingCode;
  severity: Severity;
  /** The claim, or the place in a JWKS or policy, that it concerns. */
  path?: string;
  /** Which of the code's messages this is. Logic goes by this and the code, never by the words. */
  messageId: string;
  /** What is wrong, with the actual values and the rule. */
  message: Phrase;
  remedy: Phrase;
  /** What was tried and ruled out. */
  details?: string[];
  /** A list that the remedy introduces. */
  steps?: string[];
  /** Two values that should be the same, for the page to mark where they part. */
  difference?: { given: string; expected: string; isNearMiss?: boolean };
  source?: Source;
  vendorError?: string;
  /** Proven: a replay of the mistake verified. Likely: it fits the evidence. Unconfirmed: the rule itself is in doubt. */
  certainty?: 'proven' | 'likely' | 'unconfirmed';
  /** Set when the fault lies in the key given, not in the token. */
  aboutKey?: boolean;
  /** A refusal of the signature, which only the key can explain. */
  needsKey?: boolean;
  /** It came in a link, and cannot be checked again with what the link holds. */
  isSenders?: boolean;
  fix?: Fix;
  /** In place of a fix, when there is more than one right result or something would be lost. */
  question?: Question;
  action?: PageAction;
}

export type FindingDetails = Partial<Omit<Finding, 'code' | 'messageId' | 'message' | 'remedy'>>;

/** Most findings come from `defineMessages`, which calls this. */
export function createFinding(
  code: FindingCode,
  messageId: string,
  message: Phrase,
  remedy: Phrase,
  details: FindingDetails = {},
): Finding {
  const severity = details.severity ?? FINDING_CODES[code][0];
  const isInDoubt = details.certainty === 'unconfirmed' && severity === 'error';
  return { code, messageId, message, remedy, ...details, severity: isInDoubt ? 'warning' : severity };
}

/** A finding as people read it. */
export interface WrittenFinding extends Omit<Finding, 'message' | 'remedy'> {
  message: string;
  remedy: string;
}

export const written = (found: Finding, controls?: Controls): WrittenFinding => ({
  ...found,
  message: write(found.message, controls),
  remedy: write(found.remedy, controls),
});

export const tooLarge = (what: string, size: number, limit: number): Finding =>
  createFinding(
    'input-too-large',
    'input/tooLarge',
    phrase('{{what}} is {{size}}. Claimcheck reads at most {{limit}}.', {
      what,
      size: formatSize(size),
      limit: formatSize(limit),
    }),
    phrase('Give it only the part that matters.'),
  );

export const rfc = (number: number, section: string): Source => ({
  label: `RFC ${number} §${section}`,
  url: `https://www.rfc-editor.org/rfc/rfc${number}#section-${section}`,
});

export const signAgain = (change: string): Fix => ({ kind: 'sign-again', change });

export const isError = ({ severity }: Pick<Finding, 'severity'>): boolean => severity === 'error';

export const isSameFault = (a: Finding, b: Finding): boolean => a.code === b.code && a.path === b.path;

export const clauseOf = ({ code, path }: Pick<Finding, 'code' | 'path'>): string =>
  FINDING_CODES[code][1].replace('$', () => shorten(path ?? 'a claim', 40));

const RANK = { error: 0, warning: 2, info: 4 };

// Any old token is expired, so that must not lead over a fault that it had from the start.
const rank = ({ severity, code }: Finding) => RANK[severity] + (code === 'expired' ? 1 : 0);

export const worstFirst = (findings: Finding[]): Finding[] => findings.toSorted((a, b) => rank(a) - rank(b));

/** `code@path`, or the code alone. */
export const nameOf = ({ code, path }: Pick<Finding, 'code' | 'path'>): string => (path ? `${code}@${path}` : code);
