import type { Issuer } from '@/core/token-types/issuer';

/** Claims that OpenID Connect and OAuth register, and so mean the same from anyone. */
export const anyIssuer: Issuer = {
  issued: () => true,
  claims: {
    azp: 'The client ID of the app that it was issued to.',
    client_id: 'The app that it was issued to.',
    scope: 'What it allows.',
    scp: 'What it allows.',
    nonce: 'Must equal the nonce that the request sent, against replay.',
    at_hash: 'Half the hash of the access token that came with it.',
    c_hash: 'Half the hash of the code that came with it.',
    auth_time: 'When the user last signed in.',
    acr: 'The level of assurance of the sign-in.',
    amr: 'How the user signed in, such as pwd or mfa.',
    sid: 'The user’s session at the issuer.',
    cnf: 'The key that its sender must prove to hold. With jkt it needs a DPoP proof, and the DPoP scheme in place of Bearer.',
    act: 'Who acts on the subject’s behalf.',
    name: 'The user’s full name.',
    given_name: 'The user’s given name.',
    family_name: 'The user’s family name.',
    preferred_username: 'A name to show. It can change over time.',
    email: 'The user’s email. It can change over time.',
    email_verified: 'Whether the issuer has checked that the email is the user’s.',
    _sd: 'The digests of claims that the holder may disclose.',
    _sd_alg: 'The hash of those digests.',
    vct: 'The kind of credential.',
  },
};
