import { leaves, valueAsText, type JsonObject } from '../basics/json';
import { wordsOf } from '../basics/words';
import type { TokenType } from '../token-types/token-type';

const OF_A_PERSON = /^(?:sub|oid|uid|upn|login)$|\b(?:e ?mail|(?:user|nick)?name|user(?: ?id)?|phone(?: number)?)$/;
const CONTACT = /[^\s/@](?:@|%40)[\w-]+\.\w|\+\d[\d ()-]{7}/;
const PERSONS_PATH = /(?:^|\/)(?:users?|u|people|customers?|members?|patients?)\/[^\s/]|\/[~@]\w/i;
/** A shorter id, such as 1, turns up in addresses by chance. */
const SHORTEST = 3;

const spaced = (text: string) =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;

/** Tells whether a text has an email address, a phone number, or the id or name of one of these tokens' users. */
export function personFinder(tokens: JsonObject[], type: TokenType): (text: string) => boolean {
  // A client assertion's subject is the app itself.
  const isOfApp = (name: string, { iss, sub }: JsonObject) => name === 'sub' && iss === sub && type.tokenEndpoint;
  const ids = tokens
    .flatMap((claims) =>
      Object.entries(claims).flatMap(([name, value]) =>
        (name === type.subjectClaim || OF_A_PERSON.test(wordsOf(name))) && !isOfApp(name, claims) ? leaves(value) : [],
      ),
    )
    .flatMap((id) => (typeof id === 'boolean' || id === null ? [] : spaced(valueAsText(id).replace(/@.*/, ''))))
    .filter((id) => id.trim().length >= SHORTEST);
  return (text) => CONTACT.test(text) || PERSONS_PATH.test(text) || ids.some((id) => spaced(text).includes(id));
}
