import react from '@vitejs/plugin-react';
import { mergeConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';
import { declarations } from './.scripts/declarations.ts';
import { notices } from './.scripts/notices.ts';
import { finishOneFile } from './.scripts/one-file.ts';
import { profileJsonSchema } from './.scripts/profile-schema.ts';
import { sizeBudget } from './.scripts/size-budget.ts';
import { PAGE_POLICY } from './src/cli/headers.ts';

// Only when building: the development server needs an inline script and a WebSocket.
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`),
};

const offline = () =>
  VitePWA({
    injectRegister: false,
    includeManifestIcons: false,
    workbox: {
      globPatterns: ['**/*.{html,js,css,svg,png}'],
      clientsClaim: true,
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      inlineWorkboxRuntime: true,
    },
    manifest: {
      name: 'Claimcheck',
      short_name: 'Claimcheck',
      theme_color: '#1f5fbf',
      background_color: '#f4f5f7',
      icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
    },
  });

const SERVICE_WORKER = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];

// The chart's d3-array has this package built in.
const INLINED = ['internmap'];

const suite = (name: string, include: string, testTimeout: number, more = {}) => ({
  extends: true as const,
  test: { name, include: [include], testTimeout, hookTimeout: testTimeout, ...more },
});

// What the first screen loads on demand, the worker and the command take at once.
const QUIET = { ineffectiveDynamicImport: false, pluginTimings: false };

// The oldest browsers that docs/hosting.md names.
const BROWSERS = ['chrome120', 'edge121', 'firefox121', 'safari17', 'ios17'];

const hosted = (): UserConfig => ({
  plugins: [
    react(),
    contentSecurityPolicy,
    offline(),
    profileJsonSchema,
    notices({ also: [...INLINED, ...SERVICE_WORKER] }),
    sizeBudget(220_000),
  ],
  // Vite does not look into workers. Finding their libraries late would reload the page and lose its inputs.
  optimizeDeps: { entries: ['index.html', 'src/**/*.worker.ts'] },
  worker: { format: 'es', rolldownOptions: { checks: QUIET } },
  build: { target: BROWSERS, chunkSizeWarningLimit: 650, reportCompressedSize: false, modulePreload: false },
});

const ONE_FILE = 'claimcheck.html';

// Built after the console and into its folder, so the service worker does not store a second copy of everything.
const oneFile = (): UserConfig => ({
  plugins: [
    react(),
    viteSingleFile({ outputFileName: ONE_FILE }),
    finishOneFile(ONE_FILE),
    notices({ also: INLINED, inside: ONE_FILE }),
  ],
  resolve: { alias: { './start-worker': './start-inline-worker' } },
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  build: {
    target: BROWSERS,
    emptyOutDir: false,
    copyPublicDir: false,
    reportCompressedSize: false,
    modulePreload: false,
  },
});

const commandAndLibrary = (): UserConfig => ({
  plugins: [declarations(['src/library/index.ts', 'src/library/public-types.ts']), notices()],
  // They carry their libraries: a global install from git loses its dependencies.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist-cli',
    minify: true,
    reportCompressedSize: false,
    copyPublicDir: false,
    rolldownOptions: {
      input: { claimcheck: 'src/cli/claimcheck.ts', index: 'src/library/index.ts' },
      output: {
        chunkFileNames: '[name]-[hash].js',
        // Node pays for each file that it loads, so all that a plain inspection needs is in two.
        codeSplitting: {
          groups: [
            {
              name: 'engine',
              test: /(core.inspect.inspect|core.report.ticket|src.catalogue.catalogue|library.(type-named|usable-key))\.ts$/,
            },
            { name: 'command', test: /cli.commands.inspect\.ts$/ },
          ],
        },
      },
    },
  },
});

const BY_MODE: Record<string, () => UserConfig> = { 'one-file': oneFile, command: commandAndLibrary };

const SHARED: UserConfig = {
  base: './',
  build: { rolldownOptions: { checks: QUIET } },
  resolve: { tsconfigPaths: true },
  test: {
    setupFiles: 'src/testing/seed.js',
    projects: [
      // Test files share their modules, so the engine is loaded and each RSA key is made once in a worker.
      suite('unit', 'src/**/*.test.js', 60_000, { isolate: false }),
      suite('sweeps', 'src/**/*.test.js', 180_000, { isolate: false, env: { SWEEPS: '1' } }),
      suite('interop', 'e2e/interop/*.test.js', 120_000),
      suite('firefox', 'e2e/firefox/*.test.js', 120_000),
      suite('install', 'e2e/install/*.test.js', 900_000),
    ],
  },
};

export default defineConfig(({ mode }) => mergeConfig(SHARED, (BY_MODE[mode] ?? hosted)()));
