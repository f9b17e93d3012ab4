import { partsThatDiffer } from '@/core/basics/difference';
import { placeOfRejected, splitPaste } from '@/core/evidence/split-paste';
import type { InspectorInput } from '@/core/inspect/given';
import { recall, type Memory } from '@/core/inspect/memory';
import type { KeyInput } from '@/core/keys/key-reading';
import { readPaste } from '@/core/paste/read-paste';
import { go, INSPECT } from './navigation';
import { dismissToast, showToast } from './toast';
import { NO_KEY_INPUT, setKey, updateInspector, useWorkspace } from './workspace';

const NO_LINK = { linkedToken: undefined, isWithheld: undefined, sent: undefined, sentOrder: undefined };

const memory: Memory = new Map();
useWorkspace.subscribe(({ generation }, before) => generation !== before.generation && memory.clear());

const tokensOf = ({ text, linkedToken }: InspectorInput): string[] =>
  recall(memory, 'tokens', [text, linkedToken], () => readPaste(text, linkedToken).tokens.map(({ text }) => text));

const rejectedIn = (input: InspectorInput): string | undefined =>
  tokensOf(input)[placeOfRejected(input.text, tokensOf(input)) ?? -1];

const tokenOf = (input: InspectorInput): string | undefined =>
  input.choice === undefined ? (rejectedIn(input) ?? tokensOf(input)[0]) : tokensOf(input)[input.choice];

function current() {
  const { inspector, keys } = useWorkspace.getState();
  return { input: inspector, key: keys[INSPECT] ?? NO_KEY_INPUT };
}

function show(input: InspectorInput, key: KeyInput): void {
  useWorkspace.setState({ inspector: input });
  setKey(INSPECT, key);
}

/** What is left of the key when its token goes. How to read it was chosen for that token. */
function keyForNextToken(): KeyInput {
  const { input, key } = current();
  if (!tokenOf(input)) return key;
  if (key.text === '' || key.origin === 'example') return NO_KEY_INPUT;
  return { ...key, encoding: undefined, entry: undefined, origin: 'earlier-token' };
}

/** The token still stands in the text, with nothing joined to its end. */
const standsIn = (text: string, token: string) =>
  text
    .split(token)
    .slice(1)
    .some((after) => !/^\.?[\w-]/.test(after));

const isOneKeystroke = (before: string, after: string) =>
  partsThatDiffer(before, after).every(([, changed = '']) => changed.length <= 1);

/** The input with this text, or undefined if its token is no longer there. */
function aroundSameToken(before: InspectorInput, text: string): InspectorInput | undefined {
  const token = tokenOf(before);
  if (!token) return undefined;
  const edited = { ...before, text, refusedFileSize: undefined, captured: undefined };
  const input = before.linkedToken && standsIn(text, before.linkedToken) ? edited : { ...edited, ...NO_LINK };
  // An edit that shows another token rejected, and not this one, turns to that token.
  const rejected = rejectedIn(input);
  if (rejected && rejected !== rejectedIn(before) && !splitPaste(text, tokensOf(input), token)) return undefined;

  const choice = tokensOf(input).indexOf(token);
  if (choice >= 0) return { ...input, choice };
  const corrected = tokenOf(input);
  return corrected && isOneKeystroke(token, corrected) ? input : undefined;
}

/** What was given before there was a token waits for it. Answers are about the error, and go when that does. */
function startingWith(text: string): InspectorInput {
  const { input } = current();
  if (tokenOf(input)) return { text };
  const before = input.text.trim();
  const isSameError = before !== '' && (text.includes(before) || isOneKeystroke(input.text, text));
  return { text, works: input.works, answers: isSameError ? input.answers : undefined };
}

function turnTo(next: InspectorInput): void {
  const { input, key } = current();
  show(next, keyForNextToken());
  if (input.works?.trim() && !next.works)
    showToast('The working example was removed with its token.', () => show(input, key));
}

/** Typing and pasting. All that was chosen for a token stays as long as that token does. */
export function editText(text: string): void {
  const { input, key } = current();
  const same = aroundSameToken(input, text);
  if (same) show(same, key);
  else turnTo(startingWith(text));
}

/** The text of a file. */
export const openText = (text: string): void => replaceInspector(startingWith(text));

export function replaceWorkingExample(works: string | undefined): void {
  const { input, key } = current();
  show({ ...input, works }, key);
  if (input.works?.trim())
    showToast(`The working example was ${works === undefined ? 'removed' : 'replaced'}.`, () => show(input, key));
}

/** With no answer, the question is open again. */
export function setAnswer(question: string, answer?: string): void {
  const answers = Object.entries({ ...current().input.answers, [question]: answer });
  updateInspector({
    answers: Object.fromEntries(answers.filter((pair): pair is [string, string] => Boolean(pair[1]))),
  });
}

/** Another of the tokens in the text. */
export function chooseToken(token: string): void {
  const { text } = current().input;
  turnTo({ text, choice: Math.max(0, tokensOf({ text }).indexOf(token)) });
}

/** Puts another token in the inspector, with its own key if it has one, and offers to undo that. */
export function replaceInspector(
  input: InspectorInput,
  key = keyForNextToken(),
  message = 'This replaced what was in the inspector.',
): void {
  const before = current();
  show(input, key);
  const losesKey = before.key.text !== '' && before.key.text !== key.text && before.key.origin !== 'example';
  const losesExample = before.input.works?.trim() && !input.works;
  if (before.input.text.trim() || losesKey || losesExample) showToast(message, () => show(before.input, before.key));
  else dismissToast();
}

export function openInInspector(input: InspectorInput, key?: KeyInput): void {
  go(INSPECT);
  replaceInspector(input, key);
}
