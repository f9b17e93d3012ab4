import { readForm, readNamedValues, withoutComments } from '../parameters';
import { known, type Field, type Request, type RequestForm } from '../request';

const OF_A_TOKEN_REQUEST = /^(?:grant_type|(?:client_)?assertion(?:_type)?)$/;
/** A lone pair matches too, or the search would start over from every = in it. */
const FORM = /(?<![\w%.-])[\w%.-]{1,60}=[^\s&"']*(?:\s{0,20}&\s{0,20}[\w%.-]{1,60}=[^\s&"']*)*/g;
const LINE = /^[ \t]*([a-z_]+)(?:: ?|=|\t)["']?([^\s"']*)["']?,?[ \t\r]*$/gm;

/** A token request's parameters with no request around them: as a form, one on each line, or an object. */
function read(text: string): Request | undefined {
  if (!/grant_type|assertion/.test(text)) return undefined;
  const lists: [Field[], isCode: boolean][] = [
    ...[...text.matchAll(FORM)]
      .filter(([form]) => form.includes('&'))
      .map(([form]): [Field[], boolean] => [readForm(form.replace(/\s/g, '')), false]),
    [[...text.matchAll(LINE)].map(([, name = '', value = '']) => [name, known(value)]), false],
    [readNamedValues(withoutComments(text)), true],
  ];
  const [parameters, isCode] =
    lists.find(([list]) => list.length > 1 && list.some(([name]) => OF_A_TOKEN_REQUEST.test(name))) ?? [];
  if (!parameters) return undefined;
  const url = /https:\/\/[^\s"'?]+\/token\b/.exec(text)?.[0];
  // With no grant_type this is an excerpt, and what else is missing says nothing.
  return { url, headers: [], parameters, isCode, isWhole: parameters.some(([name]) => name === 'grant_type') };
}

export const formBody: RequestForm = { name: 'form body', read };
