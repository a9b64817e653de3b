import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { bundleScript } from '../../../sandbox-runtime/assets/bundle-script.ts';
import { buildLibraryAssets } from '../../../sandbox-runtime/assets/library-assets.ts';
import { buildNodeAssets } from '../../../sandbox-runtime/assets/node-assets.ts';
import type { NodeAssets } from '../../../sandbox-runtime/engines/node/node-toolchain.ts';
import { bundledModules, type Files } from '../../../sandbox-runtime/protocol/job.ts';
import { libraryNames } from '../../../sandbox-runtime/protocol/libraries.ts';
import { writeNotices } from '../notices/write-notices.ts';

const ownTypings = 'node_modules/di-lab/';
const moduleNames = bundledModules.map((specifier) => specifier.replace('di-lab/', ''));

/** Writes the package's code: the three modules with their types, and the command. */
export async function buildLibrary(root: string, outdir: string): Promise<void> {
  const runtime = join(root, 'sandbox-runtime');
  const assets = await buildNodeAssets(runtime);
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const bundled = Object.keys(assets.typings).map((path) => join(root, path));
  const bundle = async (options: BuildOptions): Promise<void> => {
    const { metafile } = await build({
      absWorkingDir: root,
      outdir,
      bundle: true,
      // The modules share one container, and each command loads only its own code.
      splitting: true,
      format: 'esm',
      target: 'node20',
      // Class names appear in error messages.
      keepNames: true,
      logLevel: 'warning',
      ...options,
      metafile: true,
    });
    bundled.push(...Object.keys(metafile.inputs).map((path) => resolve(root, path)));
  };

  rmSync(outdir, { recursive: true, force: true });
  await bundle({
    entryPoints: moduleNames.map((name) => ({ in: join(runtime, name, 'index.ts'), out: name })),
    platform: 'neutral',
    chunkNames: 'shared/[name]-[hash]',
  });
  await bundle({
    entryPoints: [{ in: join(root, 'site/cli/main.ts'), out: 'cli' }],
    platform: 'node',
    chunkNames: 'cli/[name]-[hash]',
    external: Object.keys(dependencies),
    plugins: [prebuiltAssets(assets)],
    // Bundled CommonJS packages load Node's own modules with it.
    banner: {
      js: "import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);",
    },
  });
  // The harness arrives as text, so its packages are not among the inputs above.
  const harness = await bundleScript(root, join(runtime, 'engines/node/thread-entry.ts'), 'node');
  bundled.push(...harness.inputs);
  mkdirSync(join(outdir, 'libraries'));
  for (const name of libraryNames) {
    const { inputs, ...library } = await buildLibraryAssets(runtime, name);
    bundled.push(...inputs);
    writeFileSync(join(outdir, `libraries/${name}.json`), JSON.stringify(library));
  }
  writeTypes(assets.typings, join(outdir, 'types'));
  writeNotices(bundled, outdir);
}

/** An installed package has neither the sources nor esbuild, so the assets are built in advance. */
function prebuiltAssets({ harness, typings }: NodeAssets): Plugin {
  const contents = `
    import { join } from 'node:path';
    import { librariesIn } from '../engines/node/library-folder.ts';
    export const buildNodeAssets = async (runtimeDirectory) => ({
      ...${JSON.stringify({ harness, typings })},
      libraries: librariesIn(join(runtimeDirectory, '../lib/libraries'), 'Install di-lab again.'),
    });`;
  return {
    name: 'ready-made-assets',
    setup: ({ onLoad }) => onLoad({ filter: /assets[\\/]node-assets\.ts$/ }, () => ({ contents })),
  };
}

function writeTypes(typings: Files, directory: string): void {
  // So that `Symbol.dispose` is known whatever the importing project's `lib` says.
  const header = '/// <reference lib="esnext.disposable" />\n';
  const entries = moduleNames.map((name) => `${ownTypings}${name}/index.d.ts`);
  for (const [path, text] of Object.entries(typings)) {
    if (!path.startsWith(ownTypings)) continue;
    const file = join(directory, path.slice(ownTypings.length));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, entries.includes(path) ? header + text : text);
  }
}
