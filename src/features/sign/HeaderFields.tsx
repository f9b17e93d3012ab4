import { SETTINGS, type FormValues } from '@/core/sign/form';
import { choosesOwnKid } from '@/core/sign/from-key';
import type { TokenType } from '@/core/token-types/token-type';
import { FormField } from './FormField';

/** The header members that name the key. */
export function HeaderFields({ type, values }: { type: TokenType; values: FormValues }) {
  const kid = type.headerRules?.kid;
  return (
    <>
      {SETTINGS.kid in values && (
        <FormField
          name={SETTINGS.kid}
          label="kid"
          title="Key ID"
          hint={kid?.need === 'required' ? undefined : 'optional'}
          help={
            choosesOwnKid(type) ? 'Defaults to the JWK’s own kid, or else to the key’s RFC 7638 thumbprint.' : kid?.help
          }
        />
      )}
      {SETTINGS.thumbprint in values && (
        <FormField
          name={SETTINGS.thumbprint}
          label="Certificate thumbprint"
          help="SHA-1 or SHA-256, in hex as the portal shows it or in base64url. Leave it empty if you paste the certificate with the key."
        />
      )}
    </>
  );
}
