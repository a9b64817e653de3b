import renderer from '@astrojs/preact/server.js';

/** The original `check` renders a component to see whether it is Preact's, so twice in all. */
export default {
  ...renderer,
  check: async (component: unknown): Promise<boolean> =>
    typeof component === 'function' && !(Symbol.for('mdx-component') in component),
};
