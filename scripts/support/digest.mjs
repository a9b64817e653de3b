import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** Changes with `extra`, and with the name or content of any file at or below the `paths`. */
export function digestOf(root, paths, extra = '') {
  const hash = createHash('sha256');
  const add = (path) => {
    const full = resolve(root, path);
    const stats = statSync(full, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      // A team's lessons may be a repository of their own.
      const names = readdirSync(full).filter((name) => !['.git', 'node_modules'].includes(name));
      for (const name of names.sort()) add(`${path}/${name}`);
    } else if (stats?.isFile()) {
      hash.update(`${path}\0${stats.size}\0`).update(readFileSync(full));
    }
  };
  paths.forEach(add);
  return hash.update(extra).digest('hex');
}
