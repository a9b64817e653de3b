import type { Plugin } from 'vite';

const modules = [
  /monaco\/start-monaco\.ts$/,
  /\?(worker&url|bundle-browser|bundle-node)$/,
  /virtual:di-lab\/(libraries|self-test|typings)$/,
];

/** Empties, for the code that renders pages, the large modules that only a browser uses. */
export function browserOnly(): Plugin {
  return {
    name: 'di-lab:browser-only',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    load: { filter: { id: modules }, handler: () => 'export default "";' },
  };
}
