import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '../../../sandbox-runtime/assets/fingerprints.ts';

export interface PackageNotice {
  readonly name: string;
  readonly version: string;
  readonly licence: string | undefined;
  /** Its licence and notice files, one after another. Empty if it ships none. */
  readonly text: string;
}

const noticeFile = /^(licen[cs]e|copying|notice|third-?party-?notice)/i;

/** The folder of the package that a file belongs to. The project's own files have none. */
export function packageFolderOf(file: string): string | undefined {
  const path = file.replace(/^\0/, '').replace(/\?.*/, '').replaceAll('\\', '/');
  const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/.][^/]*/.exec(path)?.[0];
  return folder && existsSync(join(folder, 'package.json')) ? folder : undefined;
}

export function findPackage(name: string, from: string): string {
  const folder = packageFolder(name, from);
  if (!folder) throw new Error(`The licence notices need ${name}, which is not installed.`);
  return folder;
}

export function readNotice(folder: string): PackageNotice {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => noticeFile.test(file))
    .sort()
    .flatMap((file) => readTexts(join(folder, file)));
  return { name, version, licence: license, text: texts.join('\n\n').trim() };
}

function readTexts(path: string): string[] {
  if (!statSync(path).isDirectory()) return [readFileSync(path, 'utf8').replaceAll('\r\n', '\n')];
  return readdirSync(path)
    .sort()
    .flatMap((file) => readTexts(join(path, file)));
}
