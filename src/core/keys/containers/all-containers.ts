import type { Container } from './container';
import { envFile } from './kinds/env-file';
import { jsonOrYaml } from './kinds/json-or-yaml';
import { kubernetesSecret } from './kinds/kubernetes-secret';
import { xmlSettings } from './kinds/xml-settings';

/** The first that finds a value wins, so the particular come before the general. */
export const containersWith = (ofVendors: readonly Container[]): Container[] => [
  kubernetesSecret,
  ...ofVendors,
  jsonOrYaml,
  xmlSettings,
  envFile,
];
