import type { AstroIntegration } from 'astro';

const optionsId = /^\0?astro:preact:opts$/;

/**
 * The renderer of `@astrojs/preact`, without that integration's Vite plugins. They send every module
 * through Babel, which takes seconds. Vite compiles JSX itself, as tsconfig.json tells it to.
 */
export function preact(): AstroIntegration {
  const name = '@astrojs/preact';
  return {
    name,
    hooks: {
      'astro:config:setup': ({ addRenderer, updateConfig, command }) => {
        const clientEntrypoint = `${name}/client.js`;
        const serverEntrypoint = new URL('preact-renderer.ts', import.meta.url);
        addRenderer({ name, clientEntrypoint, serverEntrypoint });
        updateConfig({
          vite: {
            // No source file imports these, so the dev server would find them late and reload.
            optimizeDeps: {
              include: command === 'dev' ? [clientEntrypoint, 'preact/jsx-dev-runtime'] : [],
            },
            plugins: [
              {
                name: 'di-lab:preact-options',
                resolveId: { filter: { id: optionsId }, handler: () => '\0astro:preact:opts' },
                load: { filter: { id: optionsId }, handler: () => 'export default {};' },
              },
            ],
          },
        });
      },
    },
  };
}
