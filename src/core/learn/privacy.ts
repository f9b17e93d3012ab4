import { isObject, leaves, valueAsText, type Json, type JsonObject } from '../basics/json';
import { wordsOf } from '../basics/words';
import { gateFor } from '../gate/gate';
import { NO_KEY } from '../keys/key-reading';
import { personFinder } from '../report/names-person';
import { generic } from '../token-types/generic';

// What a draft may repeat of a token. All the tokens may be one person's, so being constant proves nothing.

const OF_AN_OWNER =
  /\b(?:sub|e ?mail|(?:user|nick|sur)?name|user|login|tenant|tid|org|organi[sz]ation|customer|account|company|workspace|team|realm|subdomain|hd)s?(?: (?:id|slug|key|code))?$/;
const OF_A_SECRET = /\b(?:secret|password|passphrase|(?:api|private) ?key)$/;
const AN_ID = /[\da-f]{8}-[\da-f]{4}-|[\da-f]{16}|\d{6}|\/(?:tenants?|orgs?|accounts?)\/[^\s/]/i;
// eslint-disable-next-line no-control-regex
const PLAIN_TEXT = /^(?=.*\S)[^\u0000-\u001f\u007f-\u009f\u2028\u2029]{1,200}$/;
/** A profile cannot use these as a claim's name. */
const RESERVED = ['__proto__', 'constructor', 'prototype', 'properties'];
/** A shorter name turns up inside other words by chance. */
const SHORTEST_RUN_TOGETHER = 6;

const FIELD_WORDS = new Set(
  `access account act active address admin amr app at aud auth city client code context count country created currency
  customer data department device display domain email enabled env exp expires family features first flags full given
  group groups iat id ids is iss jkt jti key kind label lang language last level limit limits locale max meta metadata
  method mfa name nbf number org organisation organization permissions phone plan profile provider quota read realm
  region role roles scope scopes seats session slug source status sub team tenant tier time timezone title type uid
  updated url user username value verified version workspace write`.split(/\s+/),
);

/** Made only of words that name fields, as `orgId` is and `acme` is not. */
export const isFieldName = (name: string): boolean =>
  /^[A-Za-z][A-Za-z_-]{0,40}$/.test(name) &&
  wordsOf(name)
    .split(' ')
    .every((word) => FIELD_WORDS.has(word));

/** The values, at any depth, that say whose token it is, or are its owner's secrets. */
function ownersIn(value: Json): Json[] {
  if (Array.isArray(value)) return value.flatMap(ownersIn);
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    OF_A_SECRET.test(wordsOf(name)) ||
    (OF_AN_OWNER.test(wordsOf(name)) && !/^(?:app|client|service|product) /.test(wordsOf(name)))
      ? leaves(inner)
      : ownersIn(inner),
  );
}

/** A first name by itself, and the company in an email address. The issuer's own domain names no customer. */
function partsOf(owners: Json[], { iss }: JsonObject): string[] {
  const issuersOwn = valueAsText(iss)
    .toLowerCase()
    .replace(/^\w+:\/\//, '')
    .replace(/[:/].*/, '')
    .split('.')
    .slice(-2);
  return owners
    .map((owner) => valueAsText(owner).toLowerCase())
    .flatMap((owner) => (/[@ ]/.test(owner) ? owner.replace(/\.\w+$/, '').split(/[@ .]/) : []))
    .filter((part) => !issuersOwn.includes(part) && !FIELD_WORDS.has(part));
}

const runTogether = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Tells whether a text from this token is free of secrets, of ids, and of its user's and customer's names. */
export function publicTest(claims: JsonObject): (text: string) => boolean {
  const owners = ownersIn(claims);
  const namesOwner = personFinder([claims, { sub: [...owners, ...partsOf(owners, claims)] }], generic);
  const names = owners
    .map((owner) => runTogether(valueAsText(owner).replace(/@.*/, '')))
    .filter(({ length }) => length >= SHORTEST_RUN_TOGETHER);
  return (text) =>
    PLAIN_TEXT.test(text) &&
    !RESERVED.includes(text) &&
    !AN_ID.test(text) &&
    !namesOwner(text) &&
    !names.some((name) => runTogether(text).includes(name)) &&
    gateFor(NO_KEY).passes(text);
}
