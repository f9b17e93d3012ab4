import type { Json } from '../basics/json';
import { worstFirst, type Finding } from '../vocabulary/finding';
import { checkPolicy } from './check-policy';
import type { PolicyReading } from './read-policy';
import { withSamples } from './variables';

/** What is wrong with a policy's text and with what it says, worst first. */
export const judgePolicy = ({ policy, findings }: PolicyReading, role: Json | undefined): Finding[] =>
  worstFirst([...findings, ...(policy === undefined ? [] : checkPolicy(policy, role))]);

/** For the editor: the policy is judged with its samples, and a fix keeps its variables. */
export function judgeWithSamples(written: PolicyReading, role: Json | undefined): Finding[] {
  const { policy, findings } = withSamples(written);
  if (policy === undefined || written.policy === undefined) return worstFirst(findings);
  const asWritten = checkPolicy(written.policy, role);
  const ofPolicy = checkPolicy(policy, role)
    .filter((found) => !findings.some(({ code, path }) => code === found.code && path === found.path))
    .map((found) => {
      const twin = asWritten.find(({ messageId, path }) => messageId === found.messageId && path === found.path);
      return { ...found, fix: twin?.fix, question: twin?.question };
    });
  return worstFirst([...findings, ...ofPolicy]);
}
