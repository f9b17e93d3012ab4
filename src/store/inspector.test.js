import { afterAll, beforeEach, expect, it, vi } from 'vitest';
import { judge } from '../testing/judge.js';
import { cobrowseClaims, mint, newSecret } from '../testing/mint.js';
import { readLink } from '../core/report/read-link';
import { writeLink } from '../core/report/write-link';
import { chooseToken, editText, replaceInspector } from './inspector';
import { useToast } from './toast';
import { EMPTY_WORKSPACE, replaceWorkspace, setKey, updateInspector, useWorkspace } from './workspace';

vi.stubGlobal('location', { hash: '' });
afterAll(() => vi.unstubAllGlobals());

const secret = newSecret();
const [first, second] = ['a', 'b'].map((user_id) => mint(cobrowseClaims({ user_id }), secret));
const CHOICES = {
  typeId: 'generic',
  judgeAt: 'issued',
  expectedAudience: 'orders',
  ignores: ['refusal'],
  detachedPayload: 'x',
  comparedText: 'y',
};
const KEY = { text: secret, encoding: 'hex', entry: 'SECRET' };
const CARRIED = { text: secret, origin: 'earlier-token' };
const state = () => ({ input: useWorkspace.getState().inspector, key: useWorkspace.getState().keys.inspect });

beforeEach(() => {
  replaceWorkspace(EMPTY_WORKSPACE);
  setKey('inspect', KEY);
  editText(first);
  updateInspector(CHOICES);
});

it.each([
  ['an error under it', `${first}\njwt expired`, 0],
  ['another token before it', `${second}\n${first}`, 1],
  ['one character taken off', first.slice(0, -1), 0],
])('keeps the choices through %s', (_, text, choice) => {
  editText(text);
  expect({ choice: 0, ...state().input }).toEqual({ ...CHOICES, text, choice });
  expect(state().key).toBe(KEY);
});

it.each([second, mint(cobrowseClaims({ user_id: 'a' }), newSecret()), 'no token', ''])(
  'drops them for another paste (%#)',
  (text) => {
    editText(text);
    expect(state()).toEqual({ input: { text }, key: CARRIED });
  },
);

it('drops them for another token of the same paste', () => {
  const text = `${first}\n${second}`;
  editText(text);
  chooseToken(second);
  expect(state()).toEqual({ input: { text, choice: 1 }, key: CARRIED });
});

it('drops an example’s secret with its token', () => {
  replaceInspector({ text: second }, { text: 'sample', origin: 'example' });
  editText(first);
  expect(state().key).toEqual({ text: '' });
});

it('undoes a replacement whole', () => {
  const before = state();
  replaceInspector({ text: second }, { text: '' });
  useToast.getState().toast.undo();
  expect(state()).toEqual(before);
});

it.each(['\njwt malformed', '\nJsonWebTokenError', '\ninvalid_token_signature\n', ' 401'])(
  'does not call a link’s token cut short under %j',
  async (error) => {
    const link = readLink(writeLink((await judge(first)).report, false));
    replaceInspector(link);
    editText(link.text + error);
    const { text, ...input } = state().input;
    const { errors, notes, pasted } = await judge(text, '', input);
    expect(pasted.text).toBe(link.text);
    expect(errors).not.toContain('token-truncated');
    expect(notes).toContain('signature-withheld');
  },
);

it('forgets the link when the whole token is pasted', async () => {
  replaceInspector(readLink(writeLink((await judge(second, newSecret())).report, false)));
  editText(second);
  expect(state().input).toEqual({ text: second });
});
