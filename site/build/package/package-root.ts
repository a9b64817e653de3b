import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where the package keeps what it takes to build a site, besides its lessons and docs. */
export const builderSourcesFolder = 'lib/builder';
/** In that folder: a digest of all that the release builds from. */
export const releaseFile = 'release.txt';

/** The folder with DI Lab's package.json, whether this code runs from source or from a bundle. */
export function packageRoot(): string {
  let directory = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(directory, 'package.json')) && directory !== dirname(directory)) {
    directory = dirname(directory);
  }
  return directory;
}
