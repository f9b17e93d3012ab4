import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = ['app', 'features', 'components', 'store', 'core'];
const features = readdirSync(new URL('src/features', import.meta.url));

const forbidImports = (folder, patterns) => ({
  files: [`src/${folder}/**/*.{ts,tsx}`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const layersAbove = (layer) => ({
  regex: `^(@/|(\\.\\./)+)(${LAYERS.slice(0, LAYERS.indexOf(layer)).join('|')})/`,
  message: `Imports run one way: ${LAYERS.join(' → ')}.`,
});
const otherFeatures = {
  regex: `^(@/features|(\\.\\./)+(${features.join('|')}))/`,
  message: 'Features never import each other.',
};
const userInterface = { group: ['react', 'react-*', '@mui/*', 'zustand'], message: 'The core is plain TypeScript.' };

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
  forbidImports('features', [layersAbove('features'), otherFeatures]),
  forbidImports('components', [layersAbove('components')]),
  forbidImports('store', [layersAbove('store')]),
  forbidImports('core', [layersAbove('core'), userInterface]),
  {
    files: ['src/core/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'location', 'navigator'],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now', message: 'Take now as a parameter.' }],
    },
  },
);
