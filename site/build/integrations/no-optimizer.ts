import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';

const plugin: Plugin = {
  name: 'di-lab:no-optimizer',
  configEnvironment: {
    order: 'post',
    handler(_name, options) {
      options.optimizeDeps = { noDiscovery: true, include: [] };
    },
  },
};

/** A build starts a dev server to read the content, which would bundle packages for no browser. */
export function noOptimizerInBuild(): AstroIntegration {
  return {
    name: plugin.name,
    hooks: {
      'astro:config:setup': ({ command, updateConfig }) => {
        if (command !== 'dev') updateConfig({ vite: { plugins: [plugin] } });
      },
    },
  };
}
