import { likely, possible, ruledOut, type Cause } from '@/core/diagnosis/cause';
import { carrierOf, hostOf, pathOf, type Carrier } from '@/core/evidence/requests/carrier';
import { valueOf, type Field } from '@/core/evidence/requests/request';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { andList, phrase, quote, type Phrase } from '@/core/vocabulary/phrase';

// How the request differs from one that works.

const messages = defineMessages('working-request', {
  carrier: {
    code: 'request-scheme',
    message: 'The working request sends its token {{working}}. This one sends it {{own}}.',
    remedy: 'Send it as the working request does.',
  },
  host: {
    code: 'request-parameter',
    path: 'Host',
    message: 'The working request goes to {{working}}. This one goes to {{own}}.',
    remedy: 'Send it to the same host, or get a token for this one: each environment has its own issuer and keys.',
  },
  lacks: {
    code: 'request-parameter',
    message: 'The working request has the {{kind}} {{names}}. This one does not.',
    remedy: 'Send that too.',
  },
  value: {
    code: 'request-parameter',
    message: 'The working request has {{name}} {{working}}. This one has {{own}}.',
    remedy: 'Send the working request’s value.',
  },
});

function describe({ place, name, scheme }: Carrier): Phrase {
  if (place !== 'header') return phrase('in the {{place}} {{name}}', { place, name });
  return scheme
    ? phrase('as “{{name}}: {{scheme}} …”', { name, scheme })
    : phrase('in {{name}}, with no scheme', { name });
}

export const carrierDiffers: Cause = {
  id: 'carrier-unlike-working',
  code: 'request-scheme',
  frequency: 'common',
  summary: 'The token is sent in a different header, or under another scheme, than in the working request.',
  remedy: 'Send it as the working request does.',
  explains: ['any', 'no-token', 'shape'],
  test(facts) {
    const [own, working] = [facts, facts.working].map((sent) => sent && carrierOf(sent.before, sent.request));
    if (!own || !working) return undefined;
    const isSamePlace = own.place === working.place && own.name.toLowerCase() === working.name.toLowerCase();
    if (isSamePlace && own.scheme === working.scheme) return ruledOut();
    // A scheme's letter case should not matter, but to some verifiers it does.
    const isOnlyCase = isSamePlace && own.scheme.toLowerCase() === working.scheme.toLowerCase();
    return (isOnlyCase ? possible : likely)(messages.carrier({ own: describe(own), working: describe(working) }));
  },
};

export const hostDiffers: Cause = {
  id: 'host-unlike-working',
  code: 'request-parameter',
  frequency: 'occasional',
  summary: 'The request goes to a different host than the working one.',
  remedy: 'Send it to the same host.',
  explains: ['any', 'signature', 'kid', 'issuer', 'audience', 'no-token'],
  test(facts) {
    const [own, working] = [hostOf(facts.request), hostOf(facts.working?.request)];
    if (!own || !working) return undefined;
    return own === working ? ruledOut() : likely(messages.host({ own, working }));
  },
};

/** These choose how a request is authenticated, and hold nothing secret or personal. */
const DECISIVE = ['grant_type', 'client_assertion_type', 'client_id', 'scope', 'resource', 'audience', 'redirect_uri'];
/** Headers that an API demands beside the token, unlike those that every client adds. */
const OF_ACCESS = /api-?key|tenant|\borg|account|client-?id|subscription|csrf|xsrf|^dpop$/i;

const namesIn = (fields: Field[]) => fields.map(([name]) => name);

export const parameterDiffers: Cause = {
  id: 'parameter-unlike-working',
  code: 'request-parameter',
  frequency: 'occasional',
  summary: 'The request lacks a parameter or header that the working one has.',
  remedy: 'Send what the working request does.',
  explains: ['any', 'parameter'],
  test({ request: own, working: example }) {
    const working = example?.request;
    if (!own?.isWhole || !working) return undefined;
    const lacked = (kind: 'parameters' | 'headers') =>
      namesIn(working[kind]).filter(
        (name) => !namesIn(own[kind]).some((other) => other.toLowerCase() === name.toLowerCase()),
      );
    const lacks = (kind: string, names: string[]) =>
      messages.lacks({ kind, names: andList(names.slice(0, 5)) }, { path: names[0] });
    const [decisive, headers] = [
      lacked('parameters').filter((name) => DECISIVE.includes(name)),
      lacked('headers').filter((name) => OF_ACCESS.test(name)),
    ];
    if (decisive.length > 0) return likely(lacks('parameter', decisive));
    if (headers.length > 0) return likely(lacks('header', headers));
    for (const name of DECISIVE) {
      const [given, wanted] = [valueOf(own.parameters, name), valueOf(working.parameters, name)];
      if (given && wanted && given !== wanted)
        return possible(messages.value({ name, own: quote(given), working: quote(wanted) }, { path: name }));
    }
    const tenant = namesIn(working.headers).find(
      (name) => /tenant|\borg/i.test(name) && valueOf(working.headers, name) !== valueOf(own.headers, name),
    );
    if (!tenant) return ruledOut();
    const values = {
      own: quote(valueOf(own.headers, tenant) ?? ''),
      working: quote(valueOf(working.headers, tenant) ?? ''),
    };
    return possible(messages.value({ name: tenant, ...values }, { path: tenant }));
  },
};

export const endpointDiffers: Cause = {
  id: 'endpoint-unlike-working',
  code: 'scope-missing',
  frequency: 'occasional',
  summary: 'The request has a different method or path than the working one, and that may need other rights.',
  remedy: 'Send the working token to this very endpoint, to see whether it is accepted there.',
  explains: ['any', 'scope'],
  test({ request, working }) {
    if (!request?.url || !working?.request?.url) return undefined;
    return pathOf(request) === pathOf(working.request) && request.method === working.request.method
      ? ruledOut()
      : possible();
  },
};
