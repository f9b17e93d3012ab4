import { afterAll, beforeEach, expect, it, vi } from 'vitest';
import { judge } from '../testing/judge.js';
import { cobrowseClaims, mint, newSecret } from '../testing/mint.js';
import { readLink } from '../core/report/read-link';
import { writeLink } from '../core/report/write-link';
import { chooseToken, editText, openText, replaceInspector } from './inspector';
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
  works: 'y',
  answers: { 'just-made': 'yes' },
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

const exchange = (token, status) => `GET /orders HTTP/1.1\nAuthorization: Bearer ${token}\n\nHTTP/1.1 ${status}\n\n`;

it('turns to a rejected request that is added under the accepted one, until another is chosen', () => {
  const text = exchange(first, '200 OK') + exchange(second, '401 Unauthorized');
  editText(exchange(first, '200 OK') + exchange(second, ''));
  editText(text);
  expect(state().input).toEqual({ text });
  editText(`${text}\n`);
  expect(state().input.choice).toBe(1);
  chooseToken(first);
  editText(text);
  expect(state().input.choice).toBe(0);
});

it.each([editText, openText])('keeps a working example that came before the token (%#)', (enter) => {
  editText('');
  updateInspector({ works: second });
  enter(first);
  expect(state().input).toEqual({ text: first, works: second });
});

it('can undo the loss of a working example', () => {
  const before = state();
  editText(second);
  useToast.getState().toast.undo();
  expect(state()).toEqual(before);
});

it.each([
  [`invalid signature\n${first}`, CHOICES.answers],
  ['jwt expired', undefined],
  ['', undefined],
])('keeps the answers about an error while it stands (%#)', (text, answers) => {
  editText('invalid signature');
  updateInspector({ answers: CHOICES.answers });
  editText(text);
  expect(state().input.answers).toEqual(answers);
});
