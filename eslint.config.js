import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = ['app', 'features', 'components', 'store', 'catalogue', 'core'];
/** From the bottom up. A folder imports only from those before it. */
const CORE =
  'basics stamps vocabulary token keys policy token-types gate rules signature paste evidence requests diagnosis catalogue inspect bisect sign server-code presets profile oauth report scan clean learn'.split(
    ' ',
  );
const features = readdirSync(new URL('src/features', import.meta.url));

const restrict = (patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const testCode = { regex: '^(@/|(\\.\\./)+)(testing|e2e)/', message: 'This is for tests only.' };
const forbidImports = (folder, patterns) => ({
  files: [`src/${folder}/**/*.{ts,tsx}`],
  rules: restrict([...patterns, testCode]),
});
/** `depth` is how far a folder lies below `src`. From `core/inspect`, `../catalogue` is still in the core. */
const layersAbove = (layer, depth = 1) => ({
  regex: `^(@/|(\\.\\./){${depth},})(${LAYERS.slice(0, LAYERS.indexOf(layer)).join('|')})/`,
  message: `Imports run one way: ${LAYERS.join(' → ')}.`,
});
const otherFeatures = {
  regex: `^(@/features|(\\.\\./)+(${features.join('|')}))/`,
  message: 'Features never import each other.',
};
const coreFoldersAbove = (folder) => ({
  regex: `^(@/core/|(\\.\\./)+)(${CORE.slice(CORE.indexOf(folder) + 1).join('|')})/`,
  message: `The core's folders import one way: ${CORE.toReversed().join(' → ')}.`,
});
const userInterface = { group: ['react', 'react-*', '@mui/*', 'zustand'], message: 'This is plain TypeScript.' };

export default defineConfig(
  globalIgnores(['dist', 'dist-cli', 'test-results']),
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [
      typescript.configs.strict,
      typescript.configs.recommendedTypeCheckedOnly,
      reactHooks.configs.flat.recommended,
    ],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/**/*.js'],
    rules: restrict([{ regex: '(^|/)e2e/', message: 'Put what tests share in src/testing.' }]),
  },
  forbidImports('app', []),
  forbidImports('features', [layersAbove('features'), otherFeatures]),
  forbidImports('components', [layersAbove('components')]),
  ['cli', 'library', 'catalogue'].map((folder) => forbidImports(folder, [layersAbove('catalogue'), userInterface])),
  forbidImports('store', [layersAbove('store')]),
  {
    files: ['src/core/**/*.ts'],
    ignores: CORE.map((folder) => `src/core/${folder}/**`),
    rules: { 'no-restricted-syntax': ['error', { selector: 'Program', message: 'Give its folder a place in CORE.' }] },
  },
  CORE.map((folder) =>
    forbidImports(`core/${folder}`, [layersAbove('core', 2), coreFoldersAbove(folder), userInterface]),
  ),
  {
    files: ['src/core/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'location', 'navigator'],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now', message: 'Take now as a parameter.' }],
    },
  },
);
