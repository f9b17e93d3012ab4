import type { FollowUp } from '@/core/diagnosis/follow-up';

export const everWorked = {
  id: 'ever-worked',
  text: 'Did it ever work, and does it fail for everyone?',
  answers: {
    never: 'It has never worked',
    stopped: 'It worked, and now fails for everyone',
    'some-users': 'It fails only for some users',
    sometimes: 'It fails only now and then',
  },
} satisfies FollowUp;

export const justMade = {
  id: 'just-made',
  text: 'Was the token made just before it failed?',
  answers: { yes: 'Yes, seconds before', no: 'No, it was stored or reused' },
} satisfies FollowUp;

export const keyChanged = {
  id: 'key-changed',
  text: 'Has the key changed lately, or has the issuer restarted?',
  answers: {
    replaced: 'The key or secret was replaced',
    restarted: 'The issuer was restarted or redeployed',
    no: 'Neither',
  },
} satisfies FollowUp;

export const logShowsHeader = {
  id: 'log-shows-header',
  text: 'Does the server’s own log show the Authorization header when the request arrives?',
  answers: { yes: 'Yes, with the token', no: 'No, it is missing' },
} satisfies FollowUp;

/** A question whose answer is the result of sending the request once more, with one change. */
const trial = (id: string, text: string): FollowUp<'accepted' | 'rejected'> => ({
  id,
  text,
  answers: { accepted: 'It is accepted now', rejected: 'It is still rejected' },
  isPointed: true,
});

export const tryBearer = trial('try-bearer', 'Send it again with Bearer before the token. What happens?');
export const tryClientId = trial(
  'try-client-id',
  'Send a new assertion with client_id beside it, set to the value of sub. What happens?',
);
export const tryEndpointAudience = trial(
  'try-endpoint-audience',
  'Sign it again with aud set to the exact address of the endpoint that you call. What happens?',
);
