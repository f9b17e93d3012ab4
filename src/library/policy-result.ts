import { isObject, stringify, type Json } from '@/core/basics/json';
import { gateFor, REMOVED } from '@/core/gate/gate';
import { NO_KEY } from '@/core/keys/key-reading';
import { explainPolicy } from '@/core/policy/explain-policy';
import { judgePolicy } from '@/core/policy/judge-policy';
import { readPolicy } from '@/core/policy/read-policy';
import { mapFinding } from '@/core/report/gate-findings';
import { isSameFault, type Finding } from '@/core/vocabulary/finding';
import { OPTION_NAMES } from './option-names';
import type { PolicyReport } from './public-types.js';
import { resultOf } from './result';

const gate = gateFor(NO_KEY);

/** A filter stays a filter whatever its resource is called, so that the policy still means the same. */
function withoutSecrets(policy: Json): Json {
  if (!isObject(policy)) return gate.value(policy);
  return Object.fromEntries(
    Object.entries(policy).map(([name, filter]) => [gate.text(name), gate.value(filter, isObject(filter) ? '' : name)]),
  );
}

/** A value that is trimmed or corrected no longer looks like the secret that it is. */
const withoutQuotes = (found: Finding) => mapFinding(found, (value) => (typeof value === 'string' ? value : REMOVED));

/** The policy as given decides the findings. Their sentences, and the verdict, quote only what has passed the gate. */
export function policyResult(text: string, chosenRole: Json | undefined, controls = OPTION_NAMES): PolicyReport {
  const reading = readPolicy(text);
  const role = chosenRole === undefined ? reading.role : chosenRole;
  const policy = reading.policy && withoutSecrets(reading.policy);
  const restated = judgePolicy({ ...reading, policy }, role);
  const findings =
    stringify(policy ?? null) === stringify(reading.policy ?? null)
      ? restated
      : judgePolicy(reading, role).map(
          (found) => restated.find((other) => isSameFault(other, found)) ?? withoutQuotes(found),
        );
  return resultOf(
    'claimcheck-policy',
    findings,
    () =>
      reading.isReadable ? explainPolicy(policy, role && gate.value(role)).join(' ') : 'The policy cannot be read.',
    controls,
  );
}
