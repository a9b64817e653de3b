import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { digestOf } from '../../scripts/support/digest.mjs';
import { buildLibrary } from '../../site/build/package/build-library.ts';
import { writeBuilderSources } from '../../site/build/package/builder-sources.ts';
import { builderSourcesFolder, releaseFile } from '../../site/build/package/package-root.ts';
import { test as base } from './fixtures.ts';
import { distDirectory } from './site.ts';

const root = join(import.meta.dirname, '../..');
const oldestNode = '20.20.2';

/** Every test that uses `installed` shares one tarball and one install. */
export const test = base.extend({
  installed: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const directory = await mkdtemp(join(tmpdir(), 'di-lab-package-'));
      try {
        await use(await installPackage(directory));
      } finally {
        await rm(directory, { recursive: true, force: true });
      }
    },
    { scope: 'worker', timeout: 600_000 },
  ],
});

/** Packs the site that is already built, and installs the tarball, on Node 20, in an empty folder. */
export async function installPackage(directory) {
  const nodes = { 20: await installNode(join(directory, 'node')), 24: process.execPath };
  const source = join(directory, 'source');
  const tarball = join(directory, 'di-lab.tgz');
  await writePackage(source);
  const files = await pack(source, tarball);
  const project = join(directory, 'Équipe (2)');
  await mkdir(project);
  await npm(['install', '--engine-strict', tarball], project, nodes[20]);
  return {
    project,
    /** The paths in the tarball. */
    files,
    /** The installed `di-lab` command. */
    command: join(project, 'node_modules/.bin/di-lab'),
    /** An environment in which `node` is that major version. */
    environment: (major) => environmentWith(nodes[major]),
    npm: (major, ...args) => npm(args, project, nodes[major]),
    /** Puts another release in the tarball's place. Each edit takes a file's text and returns it. */
    async release(edits) {
      for (const [path, edit] of Object.entries(edits)) {
        await writeFile(join(source, path), edit(await readFile(join(source, path), 'utf8')));
      }
      await writeFile(join(source, builderSourcesFolder, releaseFile), digestOf(source, ['.']));
      await pack(source, tarball);
    },
  };
}

async function writePackage(source) {
  const manifest = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  // Without `prepare`, which would build the site again.
  await writeManifest(source, { ...manifest, scripts: {} });
  for (const name of ['.gitignore', 'LICENSE', 'docs', 'lessons']) {
    await cp(join(root, name), join(source, name), { recursive: true });
  }
  await cp(distDirectory, join(source, 'dist'), { recursive: true, dereference: true });
  await buildLibrary(root, join(source, 'lib'));
  await writeBuilderSources(root, join(source, builderSourcesFolder));
}

async function pack(source, tarball) {
  const [packed] = Object.values(JSON.parse((await npm(['pack', '--json'], source)).stdout));
  await rename(join(source, packed.filename), tarball);
  return packed.files.map((file) => file.path);
}

async function installNode(folder) {
  await writeManifest(folder, { dependencies: { node: oldestNode }, allowScripts: { node: true } });
  await npm(['install'], folder);
  return join(folder, 'node_modules/node/bin/node');
}

async function writeManifest(folder, manifest) {
  await mkdir(folder);
  await writeFile(join(folder, 'package.json'), JSON.stringify(manifest));
}

function npm(args, cwd, node = process.execPath) {
  const quickly = ['--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier'];
  const options = { cwd, env: environmentWith(node), maxBuffer: Infinity };
  return promisify(execFile)('npm', [...args, ...quickly], options);
}

function environmentWith(node) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('DI_LAB_'));
  const PATH = dirname(node) + delimiter + process.env.PATH;
  return { ...Object.fromEntries(inherited), PATH, FORCE_COLOR: '0', DI_LAB_WEBCONTAINERS: 'off' };
}
