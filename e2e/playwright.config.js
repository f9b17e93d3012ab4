import { defineConfig } from '@playwright/test';
import { HEADLESS } from './support/chromium.js';

export default defineConfig({
  testMatch: '*.spec.js',
  outputDir: '../test-results',
  reporter: 'list',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: HEADLESS,
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    actionTimeout: 15_000,
  },
});
