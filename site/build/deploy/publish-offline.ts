import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { build } from 'esbuild';
import { classServersFile } from '../../shared/class-protocol/discovery.ts';
import { settingsFile } from '../../shared/settings.ts';
import { isolationHeaders } from '../../server/headers.ts';
import { digestOf, type ListedFile, type Manifest } from '../../shared/offline/manifest.ts';
import { manifestFile, pageDigestName, serviceWorkerFile } from '../../shared/offline/names.ts';
import type { WorkerConfig } from '../../shared/offline/worker-config.ts';

// An operator may edit the first two after the build.
const excludedFiles = [settingsFile, classServersFile, manifestFile, serviceWorkerFile];
const unusedSearchInterface = /^pagefind\/pagefind-(.*ui|highlight)\./;

/** Adds the list of files and the service worker to a built site, and marks each page. */
export async function publishOffline(directory: string, names: readonly string[]): Promise<void> {
  const kept = names.filter((it) => !excludedFiles.includes(it) && !unusedSearchInterface.test(it));
  const listed = await Promise.all(kept.map((name) => listFile(directory, name)));
  const files = listed.map(({ file }) => file);
  const compressedBytes = listed.reduce((sum, { compressed }) => sum + compressed, 0);
  const build = await digestOf(JSON.stringify(files));
  const manifest: Manifest = { version: 1, build, compressedBytes, files };
  writeFileSync(join(directory, manifestFile), JSON.stringify(manifest));

  const ownNames = [...new Set(files.map(({ path }) => path.split('/')[0]!)), settingsFile];
  await bundleWorker(join(directory, serviceWorkerFile), { ownNames, isolationHeaders });
}

async function listFile(
  directory: string,
  name: string,
): Promise<{ file: ListedFile; compressed: number }> {
  const location = join(directory, name);
  const page = name.endsWith('.html') ? await markPage(location) : undefined;
  const content = page?.content ?? readFileSync(location);
  const digest = page?.digest ?? (await digestOf(content));
  const file = { path: addressOf(name), bytes: content.length, digest };
  return { file, compressed: (await promisify(gzip)(content)).length };
}

function addressOf(name: string): string {
  return encodeURI(name.replace(/(^|\/)index\.html$/, '$1')).replace(/[#?]/g, encodeURIComponent);
}

async function markPage(
  location: string,
): Promise<{ content: Buffer<ArrayBuffer>; digest: string }> {
  const mark = (digest: string): string => `<meta name="${pageDigestName}" content="${digest}">`;
  // Latin-1 keeps every byte as it is, and is much quicker than decoding.
  const html = readFileSync(location, 'latin1').replace(new RegExp(mark('\\w+')), '');
  const digest = await digestOf(Buffer.from(html, 'latin1'));
  const content = Buffer.from(html.replace(/<\/head>|$/, `${mark(digest)}$&`), 'latin1');
  writeFileSync(location, content);
  return { content, digest };
}

async function bundleWorker(outfile: string, config: WorkerConfig): Promise<void> {
  await build({
    entryPoints: [join(import.meta.dirname, '../../features/offline/worker/service-worker.ts')],
    outfile,
    bundle: true,
    minify: true,
    target: 'es2022',
    define: { WORKER_CONFIG: JSON.stringify(config), 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
  });
}
