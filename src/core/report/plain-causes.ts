import { clauseOf, type Finding } from '../vocabulary/finding';

/** A kind of fault in a customer's words. `happened` completes "The problem is that …". */
interface PlainCause {
  codes: RegExp;
  happened: string | ((found: Finding) => string);
  next: string;
}

const FOR_THE_SIGNER =
  'Please ask your app’s developer to fix that where the token is created, and then try a new token.';
const FOR_THE_SENDER = 'Please ask your app’s developer to check how the token is added to the request.';

/** The first that fits is used. */
const PLAIN_CAUSES: PlainCause[] = [
  {
    codes: /^secret-in-payload$/,
    happened: 'the token contains your secret, which anyone who sees the token can read',
    next: 'Please replace that secret now, and have your app’s developer take it out of the token.',
  },
  {
    codes: /^token-(?:truncated|trailing-text|not-base64url)$|^content-changed$/,
    happened: 'the token was cut short or changed after it was created',
    next: 'Please check that nothing shortens or edits it where it is stored or sent, and send it to us again in a file.',
  },
  {
    codes: /^token-not-(?:jwt|for-api|signed)$|^type-other-product$/,
    happened: 'this is a different kind of token from the one that the service needs',
    next: 'Please ask your app’s developer to check which token the app sends.',
  },
  {
    codes: /^(?:not-yet-valid|issued-in-future|time-refused|time-zone-offset)$/,
    happened: 'the token’s times do not agree with the clock of the service',
    next: 'Please check the clock and time zone of the computer that creates the token, and then try a new token.',
  },
  {
    codes: /^secret-too-short$|^key-too-small$/,
    happened: 'the key that signs the token is too short',
    next: 'Please ask your app’s developer to replace it with a longer one.',
  },
  {
    codes: /^(?:signature-mismatch|verifier-key|kid-unknown|kid-wrong-key|thumbprint-mismatch|secret-other-product)$/,
    happened: 'the token was signed with a different key from the one that it is checked with',
    next: 'Please check that your app uses the current credentials for this account and environment, but do not send them to us.',
  },
  {
    codes: /^(?:secret|signature|alg|kid)-/,
    happened: 'the token is not signed in the way that the service expects',
    next: 'Please ask your app’s developer to check how the app loads its key and signs, but do not send us the key.',
  },
  {
    codes: /^(?:audience|issuer|environment)-mismatch$/,
    happened: 'the token was made for a different service, account or environment',
    next: 'Please check that your app gets its token from the same account and environment that it sends it to.',
  },
  {
    codes: /^scope-missing$/,
    happened: 'the token lacks a permission that this action needs',
    next: 'Please ask your administrator to grant that permission, and then sign in again.',
  },
  {
    codes: /^token-revoked$/,
    happened: 'the token was cancelled, or its session has ended',
    next: 'Please sign in again, and tell us if it keeps happening.',
  },
  {
    codes: /^(?:request-no-token|reply-shape)$/,
    happened: 'no token reached the service',
    next: 'Please sign in again, and if it still fails, ask your app’s developer to check that the token is sent.',
  },
  {
    codes: /^token-superseded$/,
    happened: 'the app sent an old token, although it already had a newer one',
    next: 'Please reload the page, and ask your app’s developer to make it always send the newest token.',
  },
  {
    codes: /^request-other-host$/,
    happened: 'the token was sent to a different service from the one that accepts it',
    next: 'Please ask your app’s developer to check the address of that request.',
  },
  {
    codes: /^grant-rejected$/,
    happened: 'the sign-in service did not give your app a token',
    next: 'Please sign in again, and if it still fails, ask your app’s developer to check its sign-in settings.',
  },
  {
    codes: /^request-scheme$/,
    happened: 'the token is not sent in the way that the service reads it',
    next: FOR_THE_SENDER,
  },
  {
    codes: /^request-(?:parameter|mismatch)$/,
    happened: ({ path = 'a value' }) => `the request has a missing or wrong value for ${path}`,
    next: 'Please ask your app’s developer to check the values that are sent with the token.',
  },
  {
    codes: /^verifier-setup$/,
    happened: 'something is wrong with the service’s or the account’s settings or state, and not with the token',
    next: 'A new token will not help, so whoever manages the service or the account needs to look into it.',
  },
  { codes: /^policy-/, happened: 'the token’s access policy has a mistake in it', next: FOR_THE_SIGNER },
];

const OF_THE_CONTENT: Omit<PlainCause, 'codes'> = {
  happened: (found) => `the token was created with a mistake (${clauseOf(found)})`,
  next: FOR_THE_SIGNER,
};

const BLOCKED = {
  happened: 'your browser blocked the request, because the service did not allow it from this site',
  next: 'Signing in again will not help, so please ask the service’s developer to check its cross-origin (CORS) settings.',
};
const LOOK_IN_THE_LOG = 'If it still fails, tell us when, so that the request can be looked up in the service’s log.';

/** What a recording shows is more exact than its finding's code. */
const OF_A_RECORDING: Record<string, Omit<PlainCause, 'codes'> | undefined> = {
  'capture/preflightRejected': BLOCKED,
  'capture/headerNotAllowed': BLOCKED,
  'capture/blocked': BLOCKED,
  'capture/lostAtRedirect': {
    happened: 'the request was passed on to another address, and lost its token on the way',
    next: 'Please ask your app’s developer to send the request straight to the new address.',
  },
};

/** Rejections in a recording that no JWT explains. Asking for a token or a recording would not help. */
const WITHOUT_A_JWT: Record<string, string[] | undefined> = {
  'capture/password': [
    'It was an attempt to sign in, and the service did not accept it.',
    'Please check your user name and password, or reset the password, but do not send it to us.',
  ],
  'capture/unreadable': [
    'It carried sign-in details that only the service can check, so the recording does not show why.',
    'Please sign in again, or check that your app’s key is current, but do not send it to us.',
    LOOK_IN_THE_LOG,
  ],
  'capture/asset': [
    'It was for a file that the browser fetches by itself, such as an icon, and nothing ties it to your sign-in.',
    'Please tell us what you were doing, and what did not work.',
  ],
  'capture/anonymous': [
    'It carried no token, and nothing shows that the service wanted one.',
    'Please tell us what you were doing, and what did not work.',
  ],
};

export const plainWordsWithoutJwt = ({ messageId = '' }: Finding) => WITHOUT_A_JWT[messageId];

export function plainCauseOf(found: Finding): { happened: string; next: string } {
  const { happened, next } =
    OF_A_RECORDING[found.messageId ?? ''] ?? PLAIN_CAUSES.find(({ codes }) => codes.test(found.code)) ?? OF_THE_CONTENT;
  return { happened: typeof happened === 'string' ? happened : happened(found), next };
}
