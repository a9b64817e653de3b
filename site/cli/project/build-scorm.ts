import { existsSync, readFileSync, statSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chooseTrack } from '../../build/scorm/choose-track.ts';
import { manifestFile } from '../../build/scorm/manifest.ts';
import { zipPackage } from '../../build/scorm/zip-package.ts';
import { courseSourceOf } from '../../content/course-source.ts';
import { readCurriculum } from '../../content/read-curriculum.ts';
import { UserError } from '../../server/user-error.ts';
import { packageBase } from '../../shared/scorm/package-paths.ts';
import { buildSite, type SiteBuild } from './build-site.ts';

export interface ScormBuild extends Pick<SiteBuild, 'packageRoot' | 'project'> {
  readonly trackSlug: string;
  /** The zip, or the folder to put it in. */
  readonly out: string;
}

/** Returns the path of the zip. A build that fails leaves an earlier zip as it was. */
export async function buildScorm(build: ScormBuild): Promise<string> {
  const { packageRoot, project, trackSlug, out } = build;
  const source = courseSourceOf({ ...process.env, DI_LAB_PROJECT: project }, packageRoot);
  const curriculum = readCurriculum(source);
  const track = chooseTrack(curriculum, trackSlug);
  const title = `${curriculum.project?.config.title ?? 'DI Lab'}: ${track.title}`;
  const file = /\.zip$/i.test(out) ? out : join(out, `${trackSlug}-scorm.zip`);
  if (existsSync(file) && !isPackage(file)) {
    throw new UserError(`${file} is not a SCORM package, so it stays. Give --out another name.`);
  }

  const site = await mkdtemp(join(tmpdir(), 'di-lab-scorm-'));
  try {
    const environment = { DI_LAB_SCORM: trackSlug, DI_LAB_BASE: packageBase };
    await buildSite({ packageRoot, project, out: site, environment });
    await replaceFile(file, zipPackage(site, { trackSlug, title }));
  } finally {
    await rm(site, { recursive: true, force: true });
  }
  return file;
}

function isPackage(file: string): boolean {
  return statSync(file).isFile() && readFileSync(file).includes(manifestFile);
}

async function replaceFile(file: string, content: Uint8Array): Promise<void> {
  const draft = `${file}.part`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, content);
    await rename(draft, file);
  } catch (cause) {
    throw new UserError(`Cannot write ${file}. ${(cause as Error).message}`, { cause });
  }
}
