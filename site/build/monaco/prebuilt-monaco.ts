import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { cachedBundle } from '../../../sandbox-runtime/assets/cached-bundle.ts';
import { sourcesFingerprint } from '../../../sandbox-runtime/assets/fingerprints.ts';
import { writeForVite } from '../integrations/vite-files.ts';
import { bundleMonaco } from './bundle-monaco.ts';

const entry = /workbench\/\w+\/monaco-(library|typescript)\.ts$/;
const output = /\/monaco-(library|typescript)\.\w+\.js/;

/**
 * Monaco is most of the site's code and seldom changes. So it is bundled once, and published as
 * two files that Vite only links to.
 */
export function prebuiltMonaco(root: string, onInputs: (files: Iterable<string>) => void): Plugin {
  return {
    name: 'di-lab:prebuilt-monaco',
    enforce: 'pre',
    config: () => ({ optimizeDeps: { exclude: ['monaco-editor'] } }),
    resolveId: {
      filter: { id: output },
      handler(id) {
        return this.environment.mode === 'dev' ? null : { id, external: true };
      },
    },
    load: {
      filter: { id: [entry, output] },
      async handler(id) {
        // Without a map, the dev server would spend seconds on making one.
        if (output.test(id)) {
          return { code: readFileSync(id.replace(/\?.*/, ''), 'utf8'), map: { mappings: '' } };
        }
        const key = [basename(id), sourcesFingerprint(import.meta.dirname, ['bundle-monaco.ts'])];
        const { value, inputs } = await cachedBundle(root, key, () => bundleMonaco(id));
        onInputs(inputs);

        const publish = (name: string, source: Buffer): string => {
          if (this.environment.mode === 'dev') return writeForVite(root, name, source);
          const fileName = `${this.environment.config.build.assetsDir}/${name}`;
          this.emitFile({ type: 'asset', fileName, source });
          return `./${name}`;
        };
        for (const [name, content] of Object.entries(value.assets)) {
          publish(name, Buffer.from(content, 'base64'));
        }
        const address = publish(value.name, Buffer.from(value.code));
        return `export { ${value.exports.join()} } from ${JSON.stringify(address)};`;
      },
    },
  };
}
