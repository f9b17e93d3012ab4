import { readdirSync } from 'node:fs';

export const MANUAL = [
  'README.md',
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];
