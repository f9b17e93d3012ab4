import { finding, isError, type Finding } from '../vocabulary/finding';
import { askFirst, type Fix } from '../vocabulary/fix';
import { isObject, kindOf, leaves, renamed, show, without, type Json, type JsonObject } from '../basics/json';
import { allOf, isNearMiss } from '../basics/words';
import { checkFilter } from './check-filter';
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
  if (version === 1 && (stated === undefined || stated === 1)) {
    return [
      finding(
        'policy-v1',
        `The policy ${stated ? 'is' : 'has no version, so it is'} version 1, which is deprecated.`,
        'Upgrade it to version 2 in the policy editor.',
        { path: 'version' },
      ),
    ];
  }
  const message =
    stated === undefined
      ? `The policy is written in version ${version} but has no version, so it would be read as version 1.`
      : `version is ${show(stated)}${typeof stated === 'string' ? ', which is text' : ''}. It must be the number 2 or 3.`;
  const meant = Math.max(version, 2);
  return [
    finding('policy-version', message, `Set "version": ${meant}.`, {
      path: 'version',
      ...(version > 1 && setVersion(policy, meant)),
    }),
  ];
}

function unknownResource(name: string, policy: JsonObject, version: Version): Finding {
  const known = version === 3 ? VERSION_3_RESOURCES : MAIN_RESOURCES;
  const meant = [...known, 'version'].find((candidate) => !(candidate in policy) && isNearMiss(name, candidate));
  const needsVersion3 = VERSION_3_RESOURCES.includes(name);
  const rule =
    version === 3
      ? `The vendor’s pages show ${allOf(known)}, and give no full list.`
      : `Version ${version} knows only ${allOf(known)}.`;
  const report = (remedy: string, mending?: Pick<Finding, 'fix' | 'question'>) =>
    finding('policy-unknown-resource', `The policy names ${show(name)}. ${rule}`, remedy, {
      path: name,
      certainty: version === 3 ? 'unconfirmed' : undefined,
      ...mending,
    });
  if (needsVersion3) return report(`Remove ${name}, or move to version 3.`, setVersion(policy, 3));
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
    return report(`Rename it to ${meant}.`, opensAll ? { question } : { fix });
  }
  if (version < 3) return report('Remove it, or put it inside a resource’s filter.');
  return report(
    name === ANY_RESOURCE
      ? 'The Agent SDK uses * for every resource that is left out, but no page documents that. Name the resources instead.'
      : 'Check the name with Cobrowse.io.',
  );
}

/** `{}` is how the vendor allows all. An empty custom_data was meant to hold a condition. */
function checkUnrestricted(name: string, filter: Json, version: Version): Finding[] {
  if (!isObject(filter) || conditionsOf(filter, version).length > 0) return [];
  if ('custom_data' in filter) {
    return [
      finding(
        'policy-unrestricted',
        `${name}.custom_data is empty, so it covers all ${name} of the account. An undefined variable leaves this behind, because JSON drops its name too.`,
        `Check that the value is set before you sign. To allow all on purpose, leave custom_data out.`,
        { path: name, severity: 'warning' },
      ),
    ];
  }
  if (!MAIN_RESOURCES.includes(name)) return [];
  return [
    finding(
      'policy-unrestricted',
      `${name} has no condition, so it covers all ${name} of the account.`,
      'If that is too wide, add an id or custom_data.',
      { path: name },
    ),
  ];
}

function checkResource(name: string, filter: Json, policy: JsonObject, version: Version): Finding[] {
  const isKnown = (version === 3 ? VERSION_3_RESOURCES : MAIN_RESOURCES).includes(name);
  if (!isKnown && version < 3) return [unknownResource(name, policy, version)];
  const findings = checkFilter(name, filter, version, (label, mended) =>
    setPolicy(label, { ...policy, [name]: mended }),
  );
  if (!isKnown) return [unknownResource(name, policy, version), ...findings];
  return findings.some(isError) ? findings : [...findings, ...checkUnrestricted(name, filter, version)];
}

function check(policy: Json, role: Json | undefined): Finding[] {
  if (!isObject(policy))
    return [
      finding(
        'policy-shape',
        `The policy is ${kindOf(policy)}. It must be an object.`,
        'Write it like {"version": 2, "sessions": {}}.',
      ),
    ];
  if (isObject(policy.policy) && Object.keys(policy).length === 1) {
    return [
      finding('policy-shape', 'The policy is wrapped in a second "policy".', 'Use the inner object.', {
        path: 'policy',
        fix: setPolicy('Unwrap it', policy.policy),
      }),
    ];
  }
  const misspelledVersion =
    'version' in policy ? undefined : Object.keys(policy).find((name) => isNearMiss(name, 'version'));
  if (misspelledVersion) {
    return [
      finding('policy-version', `The policy has ${show(misspelledVersion)} but no version.`, 'Rename it to version.', {
        path: misspelledVersion,
        fix: setPolicy(`Rename ${misspelledVersion} to version`, renamed(policy, misspelledVersion, 'version')),
      }),
    ];
  }
  const version = versionOf(policy);
  const resources = resourcesOf(policy);
  const findings = [
    ...checkVersion(policy, version),
    ...resources.flatMap(([name, filter]) => checkResource(name, filter, policy, version)),
  ];
  const adjustsRole = version === 3 && typeof role === 'string';
  if (resources.length === 0 && !adjustsRole) {
    findings.push(
      finding(
        'policy-empty',
        'The policy names no resource, so it allows nothing.',
        'Add sessions or devices. For a token that is not narrowed, leave the policy out.',
      ),
    );
  }
  return findings;
}

/** `role` is the token's, which changes what a version 3 policy means. */
export const checkPolicy = (policy: Json, role?: Json): Finding[] =>
  check(policy, role).map((found) => ({ source: POLICY_SOURCE, ...found }));
