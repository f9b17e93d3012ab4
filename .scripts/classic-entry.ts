import { rolldown, type OutputChunk } from 'rolldown';
import type { Plugin } from 'vite';

const SHARED = 'claimcheckEntry';

async function toClassicScript({ fileName, code }: OutputChunk): Promise<string> {
  const build = await rolldown({
    input: fileName,
    external: (id) => id !== fileName,
    makeAbsoluteExternalsRelative: false,
    plugins: [{ name: 'entry', resolveId: (id) => id, load: () => code }],
    transform: { define: { 'import.meta.url': 'entryUrl', 'import.meta.resolve': 'undefined' } },
  });
  const { output } = await build.generate({
    format: 'iife',
    name: SHARED,
    strict: true,
    minify: true,
    intro: 'const entryUrl = document.currentScript.src;',
  });
  return output[0].code;
}

/** What the modules that load on demand import in the entry's place. It holds copies, so no export may change. */
const reexportsOf = ({ exports }: OutputChunk) =>
  `const{${exports.map((name) => `${name}:_${name}`).join()}}=${SHARED};export{${exports.map((name) => `_${name} as ${name}`).join()}}`;

/**
 * Ships the first screen as a classic script. Chromium compiles such a script when the service worker stores it,
 * whereas it compiles a stored module anew in every tab.
 */
export const classicEntry: Plugin = {
  name: 'classic-entry',
  apply: 'build',
  generateBundle: {
    order: 'post',
    async handler(_, bundle) {
      const page = bundle['index.html'];
      const entry = Object.values(bundle).find((file): file is OutputChunk => file.type === 'chunk' && file.isEntry);
      if (page?.type !== 'asset' || !entry) return this.error('The build has no page or no entry.');
      if (entry.imports.length > 0) this.error(`A classic script cannot import ${entry.imports.join(', ')}.`);

      const script = this.emitFile({ type: 'asset', name: 'index.js', source: await toClassicScript(entry) });
      page.source = String(page.source).replace(
        /<script type="module"[^>]*>/,
        `<script defer src="./${this.getFileName(script)}">`,
      );
      entry.code = reexportsOf(entry);
    },
  },
};
