import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { zipSync } from 'fflate';
import { manifestFile, manifestText, type Manifest } from './manifest.ts';
import { packageFiles, type FileTree } from './package-files.ts';

/** @param directory The site, as `scormSite` builds it. */
export function zipPackage(directory: string, about: Omit<Manifest, 'files'>): Uint8Array {
  const files = packageFiles(readTree(directory));
  const manifest = manifestText({ ...about, files: [...files.keys()].sort() });
  return zipSync({ [manifestFile]: Buffer.from(manifest), ...Object.fromEntries(files) });
}

function readTree(directory: string): FileTree {
  return new Map(
    readdirSync(directory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(directory, path).replaceAll(sep, '/'), readFileSync(path)]),
  );
}
