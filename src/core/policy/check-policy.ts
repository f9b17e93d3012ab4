import { isObject, kindOf, leaves, renamed, without, type Json, type JsonObject } from '../basics/json';
import { isNearMiss } from '../basics/words';
import { defineMessages } from '../vocabulary/define-messages';
import { isError, type Finding, type FindingDetails } from '../vocabulary/finding';
import { askFirst, type Fix } from '../vocabulary/fix';
import { andList, phrase, quotePlain } from '../vocabulary/phrase';
import { checkFilter } from './check-filter';
import { checkUnfilled } from './check-unfilled';
import {
  ANY_RESOURCE,
  conditionsOf,
  MAIN_RESOURCES,
  POLICY_SOURCE,
  resourcesOf,
  VERSION_3_RESOURCES,
  versionOf,
  type Version,
} from './policy';

const VERSION_1 = {
  code: 'policy-v1',
  remedy: 'Upgrade it to version 2 {{@upgradePolicy}}.',
  path: 'version',
} as const;
const VERSION = { code: 'policy-version', remedy: 'Set "version": {{meant}}.', path: 'version' } as const;
const UNKNOWN = { code: 'policy-unknown-resource', message: 'The policy names {{quoted}}. {{rule}}' } as const;

const messages = defineMessages('policy', {
  version1: { ...VERSION_1, message: 'The policy is version 1, which is deprecated.' },
  impliedVersion1: { ...VERSION_1, message: 'The policy has no version, so it is version 1, which is deprecated.' },
  noVersion: {
    ...VERSION,
    message: 'The policy is written in version {{version}} but has no version, so it would be read as version 1.',
  },
  versionAsText: { ...VERSION, message: 'version is {{stated}}, which is text. It must be the number 2 or 3.' },
  wrongVersion: { ...VERSION, message: 'version is {{stated}}. It must be the number 2 or 3.' },
  misspelledVersion: {
    code: 'policy-version',
    message: 'The policy has {{given}} but no version.',
    remedy: 'Rename it to version.',
  },
  version3Resource: { ...UNKNOWN, remedy: 'Remove {{name}}, or move to version 3.' },
  misspelledResource: { ...UNKNOWN, remedy: 'Rename it to {{meant}}.' },
  notAResource: { ...UNKNOWN, remedy: 'Remove it, or put it inside a resource’s filter.' },
  anyResource: {
    ...UNKNOWN,
    remedy:
      'The Agent SDK uses * for every resource that is left out, but no page documents that. Name the resources instead.',
  },
  undocumentedResource: { ...UNKNOWN, remedy: 'Check the name with Cobrowse.io.' },
  emptyCustomData: {
    code: 'policy-unrestricted',
    message:
      '{{name}}.custom_data is empty, so it covers all {{name}} of the account. An undefined variable leaves this behind, because JSON drops its name too.',
    remedy: 'Check that the value is set before you sign. To allow all on purpose, leave custom_data out.',
    severity: 'warning',
  },
  noCondition: {
    code: 'policy-unrestricted',
    message: '{{name}} has no condition, so it covers all {{name}} of the account.',
    remedy: 'If that is too wide, add an id or custom_data.',
  },
  notAnObject: {
    code: 'policy-shape',
    message: 'The policy is {{kind}}. It must be an object.',
    remedy: 'Write it like {"version": 2, "sessions": {}}.',
  },
  wrapped: {
    code: 'policy-shape',
    message: 'The policy is wrapped in a second "policy".',
    remedy: 'Use the inner object.',
    path: 'policy',
  },
  empty: {
    code: 'policy-empty',
    message: 'The policy names no resource, so it allows nothing.',
    remedy: 'Add sessions or devices. For a token that is not restricted, leave the policy out.',
  },
});

const setPolicy = (label: string, policy: Json): Fix => ({ kind: 'set-policy', label, policy });

/** Version 3 does not always deny what is left out, so only a policy that says 3 is moved there unasked. */
function setVersion(policy: JsonObject, version: number): Pick<Finding, 'fix' | 'question'> {
  const fix = setPolicy(`Set version ${version}`, { version, ...without(policy, 'version') });
  if (version < 3 || policy.version === '3') return { fix };
  const consequence = 'Version 2 denies what the policy leaves out. In version 3 the agent’s role may allow it.';
  return { question: askFirst('Is this meant to be a version 3 policy?', 'Set version 3', consequence, fix) };
}

function checkVersion(policy: JsonObject, version: Version): Finding[] {
  const stated = policy.version;
  if (version > 1 && stated === version) return [];
  if (stated === undefined && resourcesOf(policy).length === 0) return [];
  if (version === 1 && stated === undefined) return [messages.impliedVersion1()];
  if (version === 1 && stated === 1) return [messages.version1()];
  const meant = Math.max(version, 2);
  const details = version > 1 ? setVersion(policy, meant) : {};
  if (stated === undefined) return [messages.noVersion({ version, meant }, details)];
  return [
    messages[typeof stated === 'string' ? 'versionAsText' : 'wrongVersion'](
      { stated: quotePlain(stated), meant },
      details,
    ),
  ];
}

function unknownResource(name: string, policy: JsonObject, version: Version): Finding {
  const known = version === 3 ? VERSION_3_RESOURCES : MAIN_RESOURCES;
  const meant = [...known, 'version'].find((candidate) => !(candidate in policy) && isNearMiss(name, candidate));
  const needsVersion3 = VERSION_3_RESOURCES.includes(name);
  const rule =
    version === 3
      ? phrase('The vendor’s pages show {{known}}, and give no full list.', { known: andList(known) })
      : phrase('Version {{version}} knows only {{known}}.', { version, known: andList(known) });
  const params = { name, quoted: quotePlain(name), rule };
  const details: FindingDetails = { path: name, certainty: version === 3 ? 'unconfirmed' : undefined };
  if (needsVersion3) return messages.version3Resource(params, { ...details, ...setVersion(policy, 3) });
  if (meant) {
    const label = `Rename ${name} to ${meant}`;
    const fix = setPolicy(label, renamed(policy, name, meant));
    const filter = policy[name];
    // A stray member is a condition in the wrong place.
    const opensAll = isObject(filter) && leaves(without(filter, 'permissions')).length === 0;
    const question = askFirst(
      `Should all ${meant} be allowed?`,
      label,
      `With no condition, it allows all ${meant}.`,
      fix,
    );
    return messages.misspelledResource({ ...params, meant }, { ...details, ...(opensAll ? { question } : { fix }) });
  }
  if (version < 3) return messages.notAResource(params, details);
  return messages[name === ANY_RESOURCE ? 'anyResource' : 'undocumentedResource'](params, details);
}

/** `{}` is how the vendor allows all. An empty custom_data was meant to hold a condition. */
function checkUnrestricted(name: string, filter: Json, version: Version): Finding[] {
  if (!isObject(filter) || conditionsOf(filter, version).length > 0) return [];
  if ('custom_data' in filter) return [messages.emptyCustomData({ name }, { path: name })];
  return MAIN_RESOURCES.includes(name) ? [messages.noCondition({ name }, { path: name })] : [];
}

function checkResource(name: string, filter: Json, policy: JsonObject, version: Version): Finding[] {
  const isKnown = (version === 3 ? VERSION_3_RESOURCES : MAIN_RESOURCES).includes(name);
  if (!isKnown && version < 3) return [unknownResource(name, policy, version)];
  const findings = checkFilter(name, filter, version, (label, fixed) => setPolicy(label, { ...policy, [name]: fixed }));
  if (!isKnown) return [unknownResource(name, policy, version), ...findings];
  return findings.some(isError) ? findings : [...findings, ...checkUnrestricted(name, filter, version)];
}

function check(policy: Json, role: Json | undefined): Finding[] {
  if (!isObject(policy)) return [messages.notAnObject({ kind: kindOf(policy) })];
  if (isObject(policy.policy) && Object.keys(policy).length === 1) {
    return [
      messages.wrapped(
        {},
        {
          fix: setPolicy('Unwrap it', policy.policy),
        },
      ),
    ];
  }
  const misspelledVersion =
    'version' in policy ? undefined : Object.keys(policy).find((name) => isNearMiss(name, 'version'));
  if (misspelledVersion) {
    return [
      messages.misspelledVersion(
        { given: quotePlain(misspelledVersion) },
        {
          path: misspelledVersion,
          fix: setPolicy(`Rename ${misspelledVersion} to version`, renamed(policy, misspelledVersion, 'version')),
        },
      ),
    ];
  }
  const version = versionOf(policy);
  const resources = resourcesOf(policy);
  const findings = [
    ...checkVersion(policy, version),
    ...checkUnfilled(policy),
    ...resources.flatMap(([name, filter]) => checkResource(name, filter, policy, version)),
  ];
  const adjustsRole = version === 3 && typeof role === 'string';
  if (resources.length === 0 && !adjustsRole) findings.push(messages.empty());
  return findings;
}

/** `role` is the token's, which changes what a version 3 policy means. */
export const checkPolicy = (policy: Json, role?: Json): Finding[] =>
  check(policy, role).map((found) => ({ source: POLICY_SOURCE, ...found }));
