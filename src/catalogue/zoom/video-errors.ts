import type { Verifier } from '@/core/evidence/errors/verifier';

/** @zoom/videosdk 2.5.0. It folds most errors into code 200, so only the reason tells them apart. */
export const zoomVideoErrors: Verifier = {
  name: 'Zoom Video SDK',
  types: ['zoom-video'],
  mark: /ZoomVideo|video ?sdk|Verify JWT failed|JOIN_MEETING_FAILED|SESSION_FETCH_INFO/i,
  messages: [
    {
      says: ['Verify JWT failed', 'SESSION_FETCH_INFO_ERROR'],
      codes: [200, 124],
      about: 'any',
      label: '200',
      faults: ['expired', 'signature-mismatch', 'lifetime-too-short', 'claim-missing@tpc', 'time-milliseconds'],
      isCatchAll: true,
    },
    {
      says: ['The token has expired, is over 2 days old, or is ineffective'],
      about: 'expired',
      meaning: 'Zoom rejects the token’s times.',
      faults: ['lifetime-too-long', 'lifetime-too-short', 'time-milliseconds', 'issued-in-future', '@iat', '@exp'],
    },
    {
      says: ['Topic is invalid'],
      about: 'claim-value',
      claim: 'tpc',
      remedy: 'Check the session name’s characters and length (200 at most), and use the same name in tpc and in join.',
    },
    {
      says: ['This account does not exist or does not belong to you'],
      about: 'claim-value',
      claim: 'app_key',
      meaning: 'Zoom probably has no Video SDK app with this app_key.',
      remedy: 'Use the SDK key of a Video SDK app, not its API key or another product’s key.',
      isUnconfirmed: true,
    },
    { says: ['invalid session key'], about: 'claim-value', claim: 'session_key' },
    {
      says: ['Role type error', 'SESSION_ROLE_TYPE_ERROR'],
      codes: [3010],
      about: 'claim-value',
      claim: 'role_type',
      label: '3010',
      faults: ['@role_type'],
    },
    {
      // With two spaces.
      says: ['invalid  signature'],
      codes: [5013],
      about: 'no-token',
      meaning: 'The SDK was given an empty token.',
      remedy: 'Wait for your endpoint’s reply before you call join.',
    },
    {
      says: ['Password max of 10 characters'],
      about: 'setup',
      meaning: 'The session’s password is too long. The token is not the cause.',
      remedy: 'Join with a password of at most 10 characters.',
    },
    {
      says: ['connection error'],
      about: 'setup',
      meaning: 'The SDK could not reach Zoom. The token is not the cause.',
      remedy: 'Check the network, and any proxy or firewall on the way.',
      beside: /errorCode\W{1,4}200\b/,
    },
    {
      says: ['ZoomVideoSDKError_Session_Invalid_Param', 'Errors_Session_Invalid_Param'],
      codes: [2014],
      about: 'any',
      meaning:
        'The native SDK rejects what was passed to join: often the credentials, or a session name other than tpc.',
      isCatchAll: true,
    },
  ],
};
