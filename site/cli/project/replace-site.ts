import { existsSync, readdirSync, statSync } from 'node:fs';
import { cp, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../server/user-error.ts';

const incomingFolder = '.di-lab-incoming';
/** No other tool writes both. */
const marksOfSite = ['course.json', 'offline.json'];

/** Throws unless the folder is new, empty or an earlier site, so that nobody's files are deleted. */
export function checkReplaceable(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder} is a file, not a folder.`);
  const names = readdirSync(folder);
  const isSite = marksOfSite.every((name) => names.includes(name));
  if (isSite || names.every(isKept)) return;
  throw new UserError(
    `${folder} holds files that are not a built course, and building would delete them. ` +
      'Empty it, or choose another folder with --out.',
  );
}

/**
 * Moves a built site into a folder, which may be a mount point or in use by a server.
 * The old site is touched only once the whole new one is on the same disk.
 */
export async function replaceSite(built: string, folder: string): Promise<void> {
  const incoming = join(folder, incomingFolder);
  try {
    await rm(incoming, { recursive: true, force: true });
    await cp(built, incoming, { recursive: true });
    const names = await readdir(incoming);
    for (const name of names) {
      await rm(join(folder, name), { recursive: true, force: true });
      await rename(join(incoming, name), join(folder, name));
    }
    for (const name of await readdir(folder)) {
      if (name === incomingFolder || !(isKept(name) || names.includes(name))) {
        await rm(join(folder, name), { recursive: true });
      }
    }
  } catch (cause) {
    throw new UserError(`Cannot write to ${folder}. ${(cause as Error).message}`, { cause });
  }
}

/** Such as `.git`, and the files that configure a static host. */
function isKept(name: string): boolean {
  return name.startsWith('.') || name === 'CNAME' || name === '_redirects';
}
