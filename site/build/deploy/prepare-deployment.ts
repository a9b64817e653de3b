import { readFileSync } from 'node:fs';
import { readdir, writeFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { publishOffline } from './publish-offline.ts';
import { inlineScriptHashes, securityHeaders } from '../../server/headers.ts';
import { readClassServers, readSettings, sitePolicy } from '../../server/site-policy.ts';
import { SiteFolder } from '../../server/static/site-folder.ts';
import { headersFile, headersFileText, headersFileWarnings } from './headers-file.ts';
import { nginxFile, nginxText } from './nginx.ts';

// Hosts read these as configuration, and need not serve them.
const hostFiles = [headersFile, nginxFile, '_redirects', 'CNAME'];

/** The last step of a build: the offline files and each host's configuration. Returns warnings. */
export async function prepareDeployment(directory: string): Promise<string[]> {
  const site = await SiteFolder.open(directory);
  const names = await servedFiles(directory);
  await publishOffline(directory, names);

  // A static host sends one policy for all pages, so it must allow the scripts of each.
  const policy = sitePolicy(await readSettings(site, {}), await readClassServers(site));
  const hashes = new Set(policy.scriptHashes);
  for (const page of names.filter((name) => name.endsWith('.html'))) {
    const html = readFileSync(join(directory, page), 'utf8');
    for (const hash of inlineScriptHashes(html)) hashes.add(hash);
  }
  const headers = securityHeaders({ ...policy, scriptHashes: [...hashes].sort() });

  const headersText = headersFileText(site.base, headers);
  await writeFile(join(directory, headersFile), headersText);
  await writeFile(join(directory, nginxFile), nginxText(site.base, headers));
  // GitHub Pages, publishing from a branch, would otherwise leave out `_astro/`.
  await writeFile(join(directory, '.nojekyll'), '');
  return headersFileWarnings(headersText);
}

async function servedFiles(directory: string): Promise<string[]> {
  return (await readdir(directory, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(directory, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((name) => !/(^|\/)\./.test(name) && !hostFiles.includes(name))
    .sort();
}
