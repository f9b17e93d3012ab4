import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its server’s authentication. It passes go-jose’s messages on too. */
export const livekitErrors: Verifier = {
  name: 'LiveKit',
  messages: [
    {
      says: ['invalid authorization header. Must start with'],
      about: 'no-token',
      meaning: 'The Authorization header is not “Bearer”, one space and the token.',
    },
    // An agent's log has other services' API keys in it too.
    {
      says: ['invalid API key'],
      beside: /(?:\/rtc\b|\/twirp\/livekit)[^\n]{0,400}invalid API key/i,
      about: 'claim-value',
      claim: 'iss',
      meaning: 'iss is not one of the server’s API keys.',
      remedy: 'Take the API key, the secret and the URL from the same project or server.',
    },
    {
      says: ['permissions denied'],
      beside: /(?:livekit|twirp|unauthenticated).{0,200}permissions denied/i,
      about: 'claim-value',
      claim: 'video',
      remedy:
        'Grant what the call needs in the video claim: roomJoin to join, roomCreate for CreateRoom, roomList to list, roomRecord for egress. roomAdmin counts only with room set to the same room. A request with no token gets this error too.',
    },
  ],
};
