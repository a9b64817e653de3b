import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { entryFile, type Files } from '../../sandbox-runtime/protocol/job.ts';
import type { Report } from './course-error.ts';
import { DecodeError, decodeText } from '../shared/decode-text.ts';

const byNumberThenName = new Intl.Collator('en', { numeric: true }).compare;
/** What operating systems and editors leave in folders. */
const ignoredNames = /^\.|~$|^(Thumbs\.db|desktop\.ini|node_modules)$/i;

export function isDirectory(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function isBelow(directory: string, path: string): boolean {
  const inner = relative(directory, path);
  return !/^\.\.([\\/]|$)/.test(inner) && !isAbsolute(inner);
}

export function namesIn(directory: string): string[] {
  const names = isDirectory(directory) ? readdirSync(directory) : [];
  return names.filter((name) => !ignoredNames.test(name)).sort(byNumberThenName);
}

export function foldersIn(directory: string): string[] {
  return namesIn(directory).filter((name) => isDirectory(join(directory, name)));
}

export const yamlSuffix = /\.ya?ml$/i;

/** The file `<name>.yaml` of a folder, which may also be spelled `.yml` or in capitals. */
export function findYaml(directory: string, name: string, report: Report): string | undefined {
  const [file, ...others] = namesIn(directory).filter(
    (it) => yamlSuffix.test(it) && it.replace(yamlSuffix, '').toLowerCase() === name.toLowerCase(),
  );
  for (const other of others) {
    report(join(directory, other), `This folder also has ${file}. Keep one of the two.`);
  }
  return file && join(directory, file);
}

/** Undefined if the file is missing or unreadable. An unreadable file is reported. */
export function readText(path: string, report: Report): string | undefined {
  if (!existsSync(path)) return undefined;
  if (isDirectory(path)) {
    report(path, 'This is a folder, where a file is needed.');
    return undefined;
  }
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    report(path, `This file ${error.message}`);
    return undefined;
  }
}

/** The TypeScript files below a folder, `main.ts` first. */
export function readCode(directory: string, report: Report, except?: string): Files {
  const paths = pathsBelow(directory).filter((path) => path !== except);
  const ordered = [...paths.filter(isEntry), ...paths.filter((path) => !isEntry(path))];
  const files: Record<string, string> = {};
  for (const path of ordered) {
    const file = join(directory, path);
    if (!path.endsWith('.ts')) {
      report(file, 'Only .ts files can be part of a workspace. Rename or remove this one.');
      continue;
    }
    const text = readText(file, report);
    if (text?.trim() === '') report(file, 'This file is empty. Write its code or remove it.');
    files[path] = text ?? '';
  }
  return files;
}

function isEntry(path: string): boolean {
  return path === entryFile;
}

export function pathsBelow(directory: string): string[] {
  return namesIn(directory).flatMap((name) => {
    const path = join(directory, name);
    return isDirectory(path) ? pathsBelow(path).map((inner) => `${name}/${inner}`) : [name];
  });
}
