import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { stringify } from 'yaml';
import { z } from 'zod';
import type { Files } from '../../sandbox-runtime/protocol/job.ts';
import type { Report } from './course-error.ts';
import { isDirectory, pathsBelow, readText } from './disk.ts';
import type { DotNetProgram, DotNetRecord } from './model.ts';
import { parseYaml } from './parse-yaml.ts';
import { isSlug, slugRule } from './slug.ts';
import { firstVersion } from './yaml-fields.ts';

const recordSchema = z.strictObject({
  version: firstVersion,
  runtime: z.string(),
  sourceHash: z.string(),
  output: z.string().default(''),
});

/** What building a project in place leaves behind. */
const buildOutput = /^(bin|obj)\//;
const withoutAot = '#:property PublishAot=false';

/** @param path A `.cs` file, or the folder of a project. */
export function readDotNetProgram(path: string, report: Report): DotNetProgram | undefined {
  const kind = isDirectory(path) ? 'project' : 'file';
  const name = basename(path, '.cs');
  const files = kind === 'project' ? readProject(path, report) : readSingleFile(path, report);
  if (!isSlug(name)) report(path, `The name of a C# program must be ${slugRule}.`);
  if (!files) return undefined;

  const recordFile = path.replace(/(\.cs)?$/, '.output.yaml');
  const text = readText(recordFile, report);
  const record =
    text === undefined ? undefined : parseYaml(text, recordSchema, recordFile, report)?.data;
  const hash = createHash('sha256').update(JSON.stringify(files)).digest('hex');
  return { name, kind, path, files, sourceHash: `sha256-${hash}`, recordFile, record };
}

/** The record, unless the source has changed since it was made. */
export function currentRecord({ record, sourceHash }: DotNetProgram): DotNetRecord | undefined {
  return record?.sourceHash === sourceHash ? record : undefined;
}

export function formatRecord(record: Omit<DotNetRecord, 'version'>): string {
  const yaml = stringify({ version: 1, ...record }, { lineWidth: 0, blockQuote: 'literal' });
  return `# Written by "di-lab record".\n${yaml}`;
}

function readSingleFile(path: string, report: Report): Files | undefined {
  const text = path.endsWith('.cs') ? readText(path, report) : undefined;
  if (text === undefined) {
    report(path, "<DotNetProgram> needs a .cs file or a project's folder here.");
    return undefined;
  }
  if (!text.split('\n').includes(withoutAot)) {
    const reason = 'Otherwise "dotnet run" downloads a native compiler and turns reflection off.';
    report(path, `Add the line "${withoutAot}" at the top. ${reason}`);
  }
  return { [basename(path)]: text };
}

function readProject(directory: string, report: Report): Files | undefined {
  const paths = pathsBelow(directory).filter((path) => !buildOutput.test(path));
  const projectFile = `${basename(directory)}.csproj`;
  if (!paths.includes(projectFile)) {
    report(directory, `Add the project file ${projectFile}.`);
    return undefined;
  }
  return Object.fromEntries(paths.map((it) => [it, readText(join(directory, it), report) ?? '']));
}
