import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { linkProgram } from '../compiler/link-program.ts';
import { transpileFile } from '../compiler/transpile-file.ts';
import { checksFile } from '../protocol/job.ts';

/** `import program from './file.ts?checks'` gives the `Program` whose `checks.ts` is that file. */
export const compiledPrograms: Plugin = {
  name: 'di-lab:compiled-programs',
  setup(build) {
    build.onLoad({ filter: /-program\.ts$/ }, ({ path, suffix }) => {
      if (suffix !== '?checks') return undefined;
      const file = transpileFile(ts, checksFile, readFileSync(path, 'utf8'));
      const linked = linkProgram(new Map([[checksFile, file]]));
      if (!linked.ok) return { errors: linked.problems.map(({ message }) => ({ text: message })) };
      return { contents: `export default ${JSON.stringify(linked.program)};`, loader: 'js' };
    });
  },
};
