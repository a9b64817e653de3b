// Pins what programs can import. After an intended addition, update the files in public-api/ with
// `npx vitest run public-api --update`, and commit them. A line that changes or goes may be a break.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { bundledModules } from '../protocol/job.ts';
import { collectTypings } from './collect-typings.ts';

const typings = collectTypings(fileURLToPath(new URL('..', import.meta.url))).value;
const entryOf = (module) => `/node_modules/${module}/index.d.ts`;
const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
const program = ts.createProgram(bundledModules.map(entryOf), options, {
  ...ts.createCompilerHost(options),
  getCurrentDirectory: () => '/',
  directoryExists: () => true,
  realpath: (path) => path,
  fileExists: (path) => path.slice(1) in typings,
  readFile: (path) => typings[path.slice(1)],
  getSourceFile: (path, target) => ts.createSourceFile(path, typings[path.slice(1)], target, true),
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const targetOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (module) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(module))));
const exported = new Set(bundledModules.flatMap(exportsOf).map(targetOf));

/** The top-level statements that declare a symbol in a `di-lab` module. */
function statementsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent?.fileName?.startsWith('/node_modules/di-lab/'));
}

/** Without comments and file names, so that rewording or moving a declaration changes nothing. */
function print(symbol) {
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n')
    .replace(/^(export )?(declare )?|import\(["']\.[^)]+\)\./gm, '');
}

/** Types that no module exports, but that are part of what `symbols` accept or return. */
function supportingTypes(symbols) {
  const found = new Set();
  const visit = (node) => {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = named && targetOf(named);
    if (symbol && !exported.has(symbol) && !found.has(symbol) && statementsOf(symbol).length > 0) {
      found.add(symbol);
      statementsOf(symbol).forEach(visit);
    }
    ts.forEachChild(node, visit);
  };
  symbols.flatMap(statementsOf).forEach(visit);
  return [...found];
}

describe.each(bundledModules)('%s', (module) => {
  const folder = module.replace('di-lab/', '');

  it('exports the names and types that are on record', async () => {
    const values = Object.keys(await import(`../${folder}/index.ts`));
    const exports = exportsOf(module).map((symbol) => {
      const kind = values.includes(symbol.name) ? 'value' : 'type';
      return `// ${symbol.name} (${kind})\n${print(targetOf(symbol))}`;
    });
    const supporting = supportingTypes(exportsOf(module).map(targetOf)).map(
      (symbol) => `// ${symbol.name} (not exported)\n${print(symbol)}`,
    );
    expect(exportsOf(module).map(({ name }) => name)).toEqual(expect.arrayContaining(values));
    const record = `${[...exports.sort(), ...supporting.sort()].join('\n\n')}\n`;
    await expect(record).toMatchFileSnapshot(`public-api/${folder}.txt`);
  });
});
