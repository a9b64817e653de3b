import type { Plugin } from 'vite';
import type { DiskCache } from '../../../sandbox-runtime/assets/disk-cache.ts';
import {
  installedVersions,
  sourcesFingerprint,
} from '../../../sandbox-runtime/assets/fingerprints.ts';
import { liveModule } from './virtual-modules.ts';

const id = /virtual:di-lab\/html-cache$/;
const sources = [
  'sandbox-runtime/**/*.ts',
  'site/{components,content,features,shared,ui}/**/*.{ts,tsx,astro}',
];
const packages = [
  'astro',
  'shiki',
  'preact',
  'preact-render-to-string',
  '@dagrejs/dagre',
  'js-tokens',
];

/** `virtual:di-lab/html-cache` keeps the HTML of `Cached.astro` until the site's code changes. */
export function htmlCache(root: string, cache: DiskCache): Plugin {
  let fingerprint: unknown;

  async function cachedHtml(input: unknown, render: () => Promise<string>): Promise<string> {
    fingerprint ??= [sourcesFingerprint(root, sources), installedVersions(packages, root)];
    const key = [fingerprint, input];
    const known = cache.read<string>('html', key);
    if (known !== undefined) return known;
    const html = String(await render());
    cache.write('html', key, html);
    return html;
  }

  return {
    name: 'di-lab:html-cache',
    resolveId: { filter: { id }, handler: (name) => `\0${name}` },
    load: { filter: { id }, handler: (name) => liveModule(name, { cachedHtml }) },
    watchChange: () => void (fingerprint = undefined),
  };
}
