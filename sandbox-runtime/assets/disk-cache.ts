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

export interface CacheEntry {
  readonly path: string;
  readonly bytes: number;
  /** When it was last read or written, in milliseconds since 1970. */
  readonly usedAt: number;
}

/**
 * Results that take seconds to make, kept as JSON in one file each. Several processes may share it.
 * A key holds all that its result is made from and no absolute path, so entries can be copied to
 * another machine.
 */
export class DiskCache {
  readonly directory: string;

  constructor(directory: string) {
    this.directory = directory;
  }

  /** Undefined if the entry is missing or damaged. */
  read<T>(kind: string, key: unknown): T | undefined {
    const path = this.#pathOf(kind, key);
    try {
      const content = readFileSync(path);
      const lineEnd = content.indexOf('\n');
      const json = content.subarray(lineEnd + 1);
      if (content.toString('utf8', 0, lineEnd) !== digestOf(json)) return undefined;
      utimesSync(path, new Date(), new Date());
      return JSON.parse(json.toString()) as T;
    } catch {
      return undefined;
    }
  }

  write(kind: string, key: unknown, value: unknown): void {
    const json = JSON.stringify(value);
    try {
      writeAtomically(this.#pathOf(kind, key), `${digestOf(json)}\n${json}`);
    } catch {
      // A cache that cannot be written costs only time.
    }
  }

  /** The most recently used first. */
  entries(): CacheEntry[] {
    const names = existsSync(this.directory) ? readdirSync(this.directory) : [];
    return names
      .flatMap((name) => {
        const path = join(this.directory, name);
        const stats = statSync(path, { throwIfNoEntry: false });
        return stats?.isFile() ? { path, bytes: stats.size, usedAt: stats.mtimeMs } : [];
      })
      .sort((a, b) => b.usedAt - a.usedAt);
  }

  /** Removes the entries that have gone unused for longest. One build uses about 30 MB. */
  prune(maxBytes = 200e6): void {
    let total = 0;
    for (const { path, bytes } of this.entries()) {
      if ((total += bytes) > maxBytes) rmSync(path, { force: true });
    }
  }

  #pathOf(kind: string, key: unknown): string {
    return join(this.directory, `${kind}-${digestOf(JSON.stringify(key))}`);
  }
}

/** @param root The folder that Astro runs in. */
export function cacheOf(root: string): DiskCache {
  return new DiskCache(join(root, 'node_modules/.cache/di-lab'));
}

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

/** Through a rename, because several processes may write and read at once. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, path);
}
