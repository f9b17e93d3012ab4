import type { VendorFiles } from '@/core/keys/read/vendor-files';
import { appleKeyFile } from './apple/key-files';
import { awsSecret } from './aws/key-files';
import { googleSecret, serviceAccountFile } from './google/key-files';
import { keycloakRealm } from './keycloak/key-files';

export const VENDOR_FILES: VendorFiles = {
  keyFiles: [serviceAccountFile, appleKeyFile],
  containers: [keycloakRealm, awsSecret, googleSecret],
};
