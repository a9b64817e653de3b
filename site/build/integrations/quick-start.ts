import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';
import { seedFolder } from '../../../sandbox-runtime/assets/disk-cache.ts';
import { isBelow } from '../../content/disk.ts';
import { releaseFile } from '../package/package-root.ts';

const name = 'di-lab:quick-start';

/** Spares Vite's dev server the work that nobody needs. */
export function quickStart(root: string): AstroIntegration {
  return {
    name,
    hooks: {
      'astro:config:setup': ({ command, updateConfig }) => {
        updateConfig({ vite: { plugins: [command === 'dev' ? inDev(root) : inBuild] } });
      },
    },
  };
}

/** A build starts a dev server to read the content, which would bundle packages for no browser. */
const inBuild: Plugin = {
  name,
  configEnvironment: {
    order: 'post',
    handler(_name, options) {
      options.optimizeDeps = { noDiscovery: true, include: [] };
    },
  },
};

/** Plain JavaScript that Node has already loaded. Vite would transform each of their many files. */
const external = ['@astrojs/runtime', '@astrojs/vite-plugin-astro', '@astrojs/internal-helpers'];

function inDev(root: string): Plugin {
  // Nobody edits the files that a package has put in a team's builder folder.
  const isTeamBuilder = existsSync(join(root, releaseFile));
  const unwatched = isTeamBuilder
    ? [seedFolder, 'lessons', 'sandbox-runtime', 'site']
    : ['e2e', 'lib'];
  const ignored = (path: string): boolean => unwatched.some((it) => isBelow(join(root, it), path));
  return {
    name,
    config: () => ({ server: { watch: { ignored: [ignored] } } }),
    // Without a map, Vite would make one for each of Astro's own files.
    transform: {
      filter: { id: /node_modules\/(astro|@astrojs)\/.*\.js$/ },
      handler: (code) => ({ code, map: { mappings: '' } }),
    },
    configEnvironment: (environment) =>
      environment === 'client' ? null : { resolve: { external } },
  };
}
