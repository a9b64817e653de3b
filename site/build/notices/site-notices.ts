import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';
import { bundleScript } from '../../../sandbox-runtime/assets/bundle-script.ts';
import type { Files } from '../../../sandbox-runtime/protocol/job.ts';
import { findPackage } from './package-notice.ts';
import { writeNotices } from './write-notices.ts';

/** These write into the site without a bundler: markup, inline scripts and the search engine. */
const generators = ['astro', '@astrojs/starlight', 'pagefind'];

const styleSheet = /\.css($|\?)/;

export interface SiteNotices {
  /** For a bundler other than Vite, to name the files that it has read. */
  readonly record: (files: Iterable<string>) => void;
  readonly plugin: () => Plugin;
  readonly integration: AstroIntegration;
}

/**
 * Notes which files go into the site, and writes their packages' notices at the end.
 * Vite's own `build.license` would miss workers, fonts and the sandbox's scripts.
 */
export function siteNotices(root: string, typings: Files): SiteNotices {
  const bundled = new Set<string>();
  const record = (files: Iterable<string>): void => {
    for (const file of files) bundled.add(resolve(root, file.replace(/^\0/, '')));
  };
  record(generators.map((name) => join(findPackage(name, root), 'package.json')));
  for (const path of Object.keys(typings)) {
    const name = /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
    if (name && name !== 'di-lab') record([join(findPackage(name, root), 'package.json')]);
  }

  const plugin = (): Plugin => ({
    name: 'di-lab:notices',
    generateBundle(_options, bundle) {
      // Of the code that renders the pages, only its style sheets and assets are published.
      const rendersPages = this.environment.config.consumer === 'server';
      for (const output of Object.values(bundle)) {
        if (output.type === 'asset') record(output.originalFileNames);
        else record(output.moduleIds.filter((id) => !rendersPages || styleSheet.test(id)));
      }
    },
  });

  const integration: AstroIntegration = {
    name: 'di-lab:notices',
    hooks: {
      async 'astro:build:done'({ dir }) {
        // The service worker is built after every other file, this one included.
        const serviceWorker = join(root, 'site/features/offline/worker/service-worker.ts');
        record((await bundleScript(root, serviceWorker, 'browser')).inputs);
        writeNotices(bundled, fileURLToPath(dir));
      },
    },
  };
  return { record, plugin, integration };
}
