import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  worker: { format: 'es' },
  test: { include: ['src/**/*.test.js'], setupFiles: 'e2e/support/seed.js', testTimeout: 60_000 },
});
