// Large: load this module with import(), when the learner asks for a download.
/* oxlint-disable import/default -- the linter looks past the ?bundle query, at the source file. */
import { strToU8, zipSync } from 'fflate';
import published from 'virtual:di-lab/libraries';
import typings from 'virtual:di-lab/typings';
import licence from '../../../LICENSE?raw';
import harness from '../../../sandbox-runtime/engines/node/thread-entry.ts?bundle-node';
import type { Files } from '../../../sandbox-runtime/protocol/job.ts';
import type { LibraryName } from '../../../sandbox-runtime/protocol/libraries.ts';
import { withBase } from '../../shared/urls.ts';
import type { PublishedWorkbench } from '../../shared/catalog.ts';
import { noticesFile } from '../../shared/notices-file.ts';
import { saveFile } from '../../ui/save-file.ts';
import { siteLibraries } from '../../ui/site-libraries.ts';
import { container, host } from './library-entry.ts';
import library from './library-entry.ts?bundle-node';
import { projectFiles, projectName } from './project-files.ts';
import { librariesForProject, type ProjectLibrary } from './project-libraries.ts';
// oxlint-disable-next-line no-restricted-imports -- it arrives as text, to be put in the zip.
import runner from '../../cli/take-home-runner/entry.ts?bundle-node';

/** Saves an exercise, with the given code, as a zip. Rejects with a message for the learner. */
export async function downloadExercise(workbench: PublishedWorkbench, files: Files): Promise<void> {
  const exportNames = { container: Object.keys(container), host: Object.keys(host) };
  const siteUrl = new URL(withBase('/'), location.href).href;
  const siteName = document.querySelector<HTMLMetaElement>('[property="og:site_name"]')?.content;
  const notices = await readNotices(siteUrl + noticesFile);
  const libraries = await Promise.all(librariesForProject(workbench, files).map(fetchLibrary));
  const assets = { harness, typings, libraries, runner, library, exportNames, licence, notices };
  const name = projectName(workbench);
  const contents = Object.entries(
    projectFiles({ workbench, files, siteUrl, siteName }, assets),
  ).map(([path, text]) => [`${name}/${path}`, strToU8(text)] as const);
  const zip = zipSync(Object.fromEntries(contents)) as Uint8Array<ArrayBuffer>;
  saveFile(`${name}.zip`, new Blob([zip], { type: 'application/zip' }));
}

async function fetchLibrary(name: LibraryName): Promise<ProjectLibrary> {
  const [code, typings] = await Promise.all([
    siteLibraries.code(name),
    siteLibraries.typings(name),
  ]);
  return { name, code, typings, versions: published[name].versions };
}

/** The site's notices cover all that the zip bundles. Losing the network must not stop a download. */
async function readNotices(url: string): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  return response?.ok ? response.text() : `The notices of the bundled packages are at ${url}\n`;
}
