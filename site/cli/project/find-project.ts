import { resolve } from 'node:path';
import { findConfigFile } from '../../content/read-config.ts';

/** The folder of a team's course: the one that `DI_LAB_PROJECT` names, or else this one. */
export function findProject(): string | undefined {
  if (process.env.DI_LAB_PROJECT) return resolve(process.env.DI_LAB_PROJECT);
  return findConfigFile(resolve()) && resolve();
}
