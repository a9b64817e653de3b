import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { cacheOf, digestOf } from './disk-cache.ts';
import { installedVersions, packageFolder, versionIn } from './fingerprints.ts';

export interface Bundle<T> {
  readonly value: T;
  /** The absolute paths of the files that went into it. One file may stand for a whole package. */
  readonly inputs: readonly string[];
}

interface Entry<T> {
  readonly value: T;
  /** Each input's fingerprint, by its portable name. */
  readonly inputs: Readonly<Record<string, string | undefined>>;
}

const modules = 'node_modules/';

/**
 * Bundles again only if an input has changed: the text of one of the project's files, or the
 * version of a package. The inputs are always those on this machine, for the licence notices.
 *
 * @param key What is bundled, and the fingerprint of the code that bundles it.
 */
export async function cachedBundle<T>(
  root: string,
  key: unknown,
  bundle: () => Promise<Bundle<T>>,
): Promise<Bundle<T>> {
  const cache = cacheOf(root);
  const fullKey = [key, installedVersions(['esbuild', 'typescript'], root)];
  const isCurrent = ({ inputs }: Entry<T>): boolean =>
    Object.entries(inputs).every(([name, known]) => fingerprintOf(name, root) === known);
  const entry = cache.read('bundle', fullKey, isCurrent);
  if (entry) {
    const inputs = Object.keys(entry.inputs).map((name) => locate(name, root)!);
    return { value: entry.value, inputs };
  }

  const made = await bundle();
  const names = new Set(made.inputs.map((file) => portableName(file, root)));
  const inputs = Object.fromEntries([...names].map((name) => [name, fingerprintOf(name, root)]));
  // An input that cannot be found again could change unnoticed.
  if (Object.values(inputs).every(Boolean)) {
    cache.write('bundle', fullKey, { value: made.value, inputs });
  }
  return made;
}

/** `site/ui/Lazy.tsx` for one of the project's files, and `node_modules/chai` for any of chai's. */
function portableName(file: string, root: string): string {
  const path = relative(root, file).replaceAll(sep, '/').replace(/\?.*/, '');
  // If the project itself lies in a node_modules folder, the path to a neighbour does not name it.
  const full = path.startsWith('../') ? file.replaceAll(sep, '/') : path;
  return /node_modules\/(?!\.)(.*\/node_modules\/)?(@[^/]+\/)?[^/]+/.exec(full)?.[0] ?? path;
}

/** The file, or the package.json that Node would find. */
function locate(name: string, root: string): string | undefined {
  if (!name.startsWith(modules)) return existsSync(join(root, name)) ? join(root, name) : undefined;
  let folder: string | undefined = root;
  for (const part of `/${name}`.split(`/${modules}`).slice(1)) {
    folder &&= packageFolder(part, folder);
  }
  return folder && join(folder, 'package.json');
}

function fingerprintOf(name: string, root: string): string | undefined {
  const file = locate(name, root);
  if (!file) return undefined;
  return name.startsWith(modules) ? versionIn(join(file, '..')) : digestOf(readFileSync(file));
}
