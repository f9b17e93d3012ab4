import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Fails the build when the entry script and all that it imports statically exceed `mostBytes`, gzipped. */
export const sizeBudget = (mostBytes: number): Plugin => ({
  name: 'size-budget',
  writeBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const firstScreen = new Set(chunks.filter(({ isEntry }) => isEntry));
    for (const { imports } of firstScreen) {
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) firstScreen.add(chunk);
    }
    const bytes = [...firstScreen].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
    const size = `The first screen loads ${(bytes / 1000).toFixed(1)} kB of gzipped script, and its budget is ${mostBytes / 1000} kB.`;
    if (bytes > mostBytes) this.error(`${size} Load something on demand.`);
    this.info(size);
  },
});
