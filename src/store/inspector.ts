import { partsThatDiffer } from '@/core/basics/difference';
import type { InspectorInput } from '@/core/inspect/given';
import { recall, type Memory } from '@/core/inspect/memory';
import type { KeyInput } from '@/core/keys/key-reading';
import { readPaste } from '@/core/paste/read-paste';
import { go, INSPECT } from './navigation';
import { dismissToast, showToast } from './toast';
import { NO_KEY_INPUT, setKey, useWorkspace } from './workspace';

const NO_LINK = { linkedToken: undefined, isWithheld: undefined, sent: undefined, sentOrder: undefined };

const memory: Memory = new Map();
useWorkspace.subscribe(({ generation }, before) => generation !== before.generation && memory.clear());

const tokensOf = ({ text, linkedToken }: InspectorInput): string[] =>
  recall(memory, 'tokens', [text, linkedToken], () => readPaste(text, linkedToken).tokens.map(({ text }) => text));

const tokenOf = (input: InspectorInput): string | undefined => tokensOf(input)[input.choice ?? 0];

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
  const edited = { ...before, text, refusedFileSize: undefined };
  const input = before.linkedToken && standsIn(text, before.linkedToken) ? edited : { ...edited, ...NO_LINK };
  const choice = tokensOf(input).indexOf(token);
  if (choice >= 0) return { ...input, choice };
  const corrected = tokenOf(input);
  return corrected && isOneKeystroke(token, corrected) ? input : undefined;
}

/** Typing and pasting. All that was chosen for a token stays as long as that token does. */
export function editText(text: string): void {
  const { input, key } = current();
  const nextKey = keyForNextToken();
  const same = aroundSameToken(input, text);
  show(same ?? { text }, same ? key : nextKey);
}

/** Another of the tokens in the text. */
export function chooseToken(token: string): void {
  const { text } = current().input;
  const key = keyForNextToken();
  show({ text, choice: Math.max(0, tokensOf({ text }).indexOf(token)) }, key);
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
  if (before.input.text.trim() || losesKey) showToast(message, () => show(before.input, before.key));
  else dismissToast();
}

export function openInInspector(input: InspectorInput, key?: KeyInput): void {
  go(INSPECT);
  replaceInspector(input, key);
}
