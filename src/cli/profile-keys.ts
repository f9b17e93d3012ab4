import type { SignatureState } from '@/core/signature/signature-check';
import type { InForce } from '@/library/in-force';

export const LEFT_UNVERIFIED =
  'The profile names keys, but a signature was not checked, which --strict does not let pass.';

export const environmentsOf = (typeId: string, { catalogue }: InForce) =>
  catalogue.profile?.environments.filter((each) => each.typeId === typeId) ?? [];

/** Someone whose profile names keys expects them to be used, and would take exit code 0 for a valid signature. */
export function isLeftUnverified(typeId: string, signature: SignatureState, inForce: InForce): boolean {
  if (signature !== 'unchecked') return false;
  const own = environmentsOf(typeId, inForce);
  const chosen = inForce.catalogue.profile?.environments.filter(({ name }) => name === inForce.environment) ?? [];
  return (own.length > 0 ? own : chosen).some(({ key, jwksUri }) => key ?? jwksUri);
}
