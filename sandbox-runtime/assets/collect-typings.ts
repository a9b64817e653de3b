import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { typeCheckOptions } from '../compiler/options.ts';
import { globalsFile } from '../compiler/type-checker.ts';
import { bundledModules, type Files } from '../protocol/job.ts';
import type { Bundle } from './cached-bundle.ts';

/** `expect` is chai's, and chai's declarations import the other two. */
const thirdPartyTypings = [
  ['@types/chai', 'index.d.ts'],
  ['@types/deep-eql', 'index.d.ts'],
  ['assertion-error', 'index.d.ts'],
] as const;

/**
 * The declarations that learner code is checked against, by their path in an imaginary project:
 * `node_modules/di-lab/container/index.d.ts` and so on.
 */
export function collectTypings(runtimeDirectory: string): Bundle<Files> {
  const inputs: string[] = [];
  const read = (path: string): string => {
    inputs.push(path);
    return readFileSync(path, 'utf8');
  };
  const require = createRequire(join(runtimeDirectory, 'index.js'));
  const typings: Record<string, string> = {
    [globalsFile]: read(join(runtimeDirectory, 'compiler/learner-globals.d.ts')),
  };
  for (const [name, file] of thirdPartyTypings) {
    const directory = dirname(require.resolve(`${name}/package.json`));
    typings[`node_modules/${name}/${file}`] = read(join(directory, file));
  }

  const entries = bundledModules.map((name) =>
    join(runtimeDirectory, name.replace('di-lab/', ''), 'index.ts'),
  );
  const program = ts.createProgram(entries, {
    ...typeCheckOptions(ts),
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    newLine: ts.NewLineKind.LineFeed,
  });
  program.emit(undefined, (path, text) => {
    typings[`node_modules/di-lab/${relative(runtimeDirectory, path).replaceAll(sep, '/')}`] = text;
  });
  inputs.push(...program.getSourceFiles().map(({ fileName }) => fileName));
  return { value: typings, inputs };
}
