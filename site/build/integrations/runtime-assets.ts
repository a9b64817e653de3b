import type { Plugin } from 'vite';
import {
  bundleScript,
  type ScriptPlatform,
} from '../../../sandbox-runtime/assets/bundle-script.ts';
import type { Files } from '../../../sandbox-runtime/protocol/job.ts';

const bundleQuery = /\?bundle-(browser|node)$/;
const typingsId = 'virtual:di-lab/typings';

/**
 * `import text from './entry.ts?bundle-browser'` (or `?bundle-node`) gives a self-contained script
 * as a string. `virtual:di-lab/typings` gives the declarations that learner code sees.
 */
export function runtimeAssets(
  root: string,
  typings: Files,
  onInputs: (files: Iterable<string>) => void,
): Plugin {
  return {
    name: 'di-lab:runtime-assets',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${typingsId}$`) },
      handler: () => `\0${typingsId}`,
    },
    load: {
      filter: { id: [bundleQuery, new RegExp(`${typingsId}$`)] },
      async handler(id) {
        const platform = bundleQuery.exec(id)?.[1] as ScriptPlatform | undefined;
        const { value, inputs } = platform
          ? await bundleScript(root, id.replace(bundleQuery, ''), platform)
          : { value: typings, inputs: [] };
        onInputs(inputs);
        const code = `export default ${JSON.stringify(value)};`;
        return { code, moduleType: 'js', map: { mappings: '' } };
      },
    },
  };
}
