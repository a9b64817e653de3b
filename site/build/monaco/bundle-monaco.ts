import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import type { Bundle } from '../../../sandbox-runtime/assets/cached-bundle.ts';
import { digestOf } from '../../../sandbox-runtime/assets/disk-cache.ts';

export interface MonacoModule {
  /** With a hash of the code. */
  readonly name: string;
  readonly code: string;
  readonly exports: readonly string[];
  /** The files that belong beside it, in Base64, by name. */
  readonly assets: Readonly<Record<string, string>>;
}

const patches = [
  // The TypeScript support imports every editor feature. `monaco-library.ts` picks the ones we use.
  { file: /internal[\\/]common[\\/]workers\.js$/, text: /^import '.*';$/gm },
  // Its default worker is never started.
  { file: /typescript[\\/]workerManager\.js$/, text: /^\s*createWorker: .*$/m },
  // Learner code has no DOM, and these declarations are a good part of the worker's download.
  {
    file: /typescript[\\/]lib[\\/]lib\.js$/,
    text: /^libFileMap\["lib\.(dom|webworker|scripthost)\.[^]*?(?=^libFileMap\[|^export \{ libFileMap)/gm,
  },
  // One dynamic import would make the bundler wrap every module of the editor in a function.
  {
    file: /features[\\/]typescript[\\/]register\.js$/,
    text: /(function getMode\(\) \{\s+return) import\(('\.\/tsMode\.js')\)/,
    replacement: 'import * as tsMode from $2; $1 Promise.resolve(tsMode)',
  },
];

const slimMonaco: Plugin = {
  name: 'slim-monaco',
  setup({ onLoad }) {
    for (const { file, text, replacement = '' } of patches) {
      onLoad({ filter: file }, async ({ path }) => {
        const source = await readFile(path, 'utf8');
        const contents = source.replace(text, replacement);
        if (contents === source)
          throw new Error(`Monaco has changed: nothing to patch in ${path}.`);
        return { contents };
      });
    }
  },
};

/** A part of Monaco as one minified module, which adds its own styles to the page. */
export async function bundleMonaco(entry: string): Promise<Bundle<MonacoModule>> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outdir: 'unwritten',
    write: false,
    metafile: true,
    bundle: true,
    format: 'esm',
    // Vite's default, which the rest of the site is built for.
    target: ['chrome111', 'firefox114', 'safari16.4'],
    minify: true,
    legalComments: 'none',
    loader: { '.ttf': 'file' },
    assetNames: '[name].[hash]',
    logLevel: 'silent',
    plugins: [slimMonaco],
  });
  const textOf = (extension: string): string | undefined =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  const fonts = outputFiles.filter(({ path }) => path.endsWith('.ttf'));
  const assets = Object.fromEntries(
    fonts.map(({ path, contents }) => [basename(path), Buffer.from(contents).toString('base64')]),
  );
  const styles = textOf('.css');
  const code = (styles ? addStyles(styles, Object.keys(assets)) : '') + textOf('.js');
  const name = `${basename(entry, '.ts')}.${digestOf(code).slice(0, 8)}.js`;
  const exports = Object.values(metafile.outputs).flatMap((output) => output.exports ?? []);
  const files = Object.keys(metafile.inputs).filter((path) => !/^\(disabled\):|^<data:/.test(path));
  return { value: { name, code, exports, assets }, inputs: files.map((path) => resolve(path)) };
}

function addStyles(styles: string, assetNames: readonly string[]): string {
  const addresses = assetNames.map(
    (name) => `.replaceAll('./${name}',new URL('./${name}',import.meta.url).href)`,
  );
  const textContent = JSON.stringify(styles) + addresses.join('');
  return `document.head.append(Object.assign(document.createElement('style'),{textContent:${textContent}}));`;
}
