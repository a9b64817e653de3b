import { join } from 'node:path';
import { cacheOf, writeAtomically } from '../../../sandbox-runtime/assets/disk-cache.ts';

/** Puts generated content where Vite can import it, and returns that path. */
export function writeForVite(root: string, name: string, content: string | Uint8Array): string {
  const path = join(cacheOf(root).directory, 'published', name);
  writeAtomically(path, content);
  return path.replaceAll('\\', '/');
}
