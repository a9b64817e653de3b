import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { pathsBelow } from '../../content/disk.ts';
import { manifestFile, manifestText, type Manifest } from './manifest.ts';
import { packageFiles, type FileTree } from './package-files.ts';

/** @param directory The site, as `scormSite` builds it. */
export function zipPackage(directory: string, about: Omit<Manifest, 'files'>): Uint8Array {
  const files = packageFiles(readTree(directory));
  const manifest = manifestText({ ...about, files: [...files.keys()].sort() });
  return zipSync({ [manifestFile]: Buffer.from(manifest), ...Object.fromEntries(files) });
}

function readTree(directory: string): FileTree {
  return new Map(pathsBelow(directory).map((path) => [path, readFileSync(join(directory, path))]));
}
