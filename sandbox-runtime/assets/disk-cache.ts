import { createHash, randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

export interface CacheFolders {
  readonly directory: string;
  /** Entries that came with the package. They are only read. */
  readonly seed?: string;
  /** Receives every entry that is used, and so becomes the seed of a package. */
  readonly nextSeed?: string;
}

const digestLength = 32;

/** In the folder that Astro runs in. A clone has none. */
export const seedFolder = 'cache-seed';

/**
 * Results that take seconds to make, kept as JSON in one file each. Several processes may share it.
 * A key holds all that its result is made from and no absolute path, so an entry is valid on any
 * machine.
 */
export class DiskCache {
  readonly #folders: CacheFolders;

  constructor(folders: CacheFolders) {
    this.#folders = folders;
  }

  get directory(): string {
    return this.#folders.directory;
  }

  /** Undefined if the entry is missing, damaged or not current. */
  read<T>(kind: string, key: unknown, isCurrent = (_value: T): boolean => true): T | undefined {
    const { directory, seed, nextSeed } = this.#folders;
    const name = nameOf(kind, key);
    for (const folder of seed ? [directory, seed] : [directory]) {
      const content = readIntact(join(folder, name));
      const value = content && (JSON.parse(content.toString('utf8', digestLength)) as T);
      if (!content || !isCurrent(value!)) continue;
      if (nextSeed) writeAtomically(join(nextSeed, name), content);
      return value;
    }
    return undefined;
  }

  write(kind: string, key: unknown, value: unknown): void {
    const { directory, nextSeed } = this.#folders;
    const json = JSON.stringify(value);
    for (const folder of nextSeed ? [directory, nextSeed] : [directory]) {
      writeAtomically(join(folder, nameOf(kind, key)), digestOf(json) + json);
    }
  }

  /** Removes the entries that have gone unused for longest. One build uses about 30 MB. */
  prune(maxBytes = 200e6): void {
    const names = existsSync(this.directory) ? readdirSync(this.directory) : [];
    const entries = names.flatMap((name) => {
      const path = join(this.directory, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isFile() ? { path, bytes: stats.size, usedAt: stats.mtimeMs } : [];
    });
    let total = 0;
    for (const { path, bytes } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
      total += bytes;
      if (total > maxBytes) rmSync(path, { force: true });
    }
  }
}

/** @param root The folder that Astro runs in. */
export function cacheOf(root: string): DiskCache {
  return new DiskCache({
    directory: join(root, 'node_modules/.cache/di-lab'),
    seed: join(root, seedFolder),
    nextSeed: process.env.DI_LAB_NEXT_SEED,
  });
}

function nameOf(kind: string, key: unknown): string {
  return `${kind}-${digestOf(JSON.stringify(key))}`;
}

/** An entry starts with the digest of the rest. Reading it marks it as used. */
function readIntact(path: string): Buffer | undefined {
  try {
    const content = readFileSync(path);
    utimesSync(path, new Date(), new Date());
    const digest = digestOf(content.subarray(digestLength));
    return content.toString('utf8', 0, digestLength) === digest ? content : undefined;
  } catch {
    return undefined;
  }
}

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, digestLength);
}

/** Through a rename, because several processes may write and read at once. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, path);
}
