// Samples for the services beyond Zoom, Cobrowse.io and Webex Connect.
import { createHash } from 'node:crypto';
import { keyPair } from './mint.js';

export const CLIENT_ID = '6f9619ff-8b86-d011-b42d-00c04fc964ff';
export const USER_ID = '0b1e55ed-71c2-4a3e-9d0f-5a7c3e2b9f41';
export const APPLE = { team: 'T3H8N5W1ZC', kid: 'K7Q2M9X4TB' };
export const GOOGLE = { account: 'ci@shop-test.iam.gserviceaccount.com', keyId: 'a1'.repeat(20) };
export const TWILIO = { iss: `SK${'1a'.repeat(16)}`, sub: `AC${'2b'.repeat(16)}` };
export const ENTRA_URL = 'https://login.microsoftonline.com/shop.test/oauth2/v2.0/token';
export const ISSUER = 'https://id.shop.test';

export const hashOf = (data, hash = 'sha256') => createHash(hash).update(data).digest();

export const fingerprintOf = ({ publicKey } = keyPair('rsa')) =>
  hashOf(publicKey.export({ type: 'spki', format: 'der' })).toString('base64');

export const googleKeyFile = ({ privatePem } = keyPair('rsa')) =>
  JSON.stringify(
    { type: 'service_account', private_key_id: GOOGLE.keyId, private_key: privatePem, client_email: GOOGLE.account },
    null,
    2,
  );
