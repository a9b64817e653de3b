import { satteri } from '@astrojs/markdown-satteri';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedToolchain } from './sandbox-runtime/assets/cached-toolchain.ts';
import { cacheOf } from './sandbox-runtime/assets/disk-cache.ts';
import { buildNodeAssets } from './sandbox-runtime/assets/node-assets.ts';
import { createNodeToolchain } from './sandbox-runtime/engines/node/node-toolchain.ts';
import { browserOnly } from './site/build/integrations/browser-only.ts';
import { deployment } from './site/build/integrations/deployment.ts';
import { htmlCache } from './site/build/integrations/html-cache.ts';
import { lessons } from './site/build/integrations/lessons.ts';
import { libraryFiles } from './site/build/integrations/library-files.ts';
import { linkCheck } from './site/build/integrations/link-check.ts';
import { baseOf } from './site/build/integrations/locations.ts';
import { configOf } from './site/build/integrations/project.ts';
import { courseSourceOf, lessonDirectoriesOf } from './site/content/course-source.ts';
import { relinkBundled } from './site/content/left-out.ts';
import { codeBlocks } from './site/content/code-blocks.ts';
import { headingAnchors } from './site/build/markdown/heading-anchors.ts';
import { siteLinks } from './site/build/markdown/links.ts';
import { labelledCells } from './site/build/markdown/tables.ts';
import { withoutTitle } from './site/build/markdown/title.ts';
import { untranslatedCode } from './site/build/markdown/untranslated-code.ts';
import { quickStart } from './site/build/integrations/quick-start.ts';
import { preact } from './site/build/integrations/preact.ts';
import { projectInDev } from './site/build/integrations/project-in-dev.ts';
import { runtimeAssets } from './site/build/integrations/runtime-assets.ts';
import { selfTestModule } from './site/build/integrations/self-test-module.ts';
import { siteNotices } from './site/build/notices/site-notices.ts';
import { scormSite } from './site/build/scorm/integration.ts';
import { sharedChunks } from './site/build/integrations/shared-chunks.ts';
import { quickStyles } from './site/build/integrations/quick-styles.ts';
import { prebuiltMonaco } from './site/build/monaco/prebuilt-monaco.ts';

// Astro reads this file before it reports anything.
process.env.ASTRO_TELEMETRY_DISABLED = '1';

const root = fileURLToPath(new URL('.', import.meta.url));
const runtimeDirectory = join(root, 'sandbox-runtime');
const assets = await buildNodeAssets(runtimeDirectory);
const cache = cacheOf(root);
cache.prune();
const toolchain = cachedToolchain(createNodeToolchain(assets), assets, runtimeDirectory, cache);
const source = courseSourceOf(process.env, root);
const project = configOf(source);
const base = baseOf(process.env, project?.base);
const notices = siteNotices(root, assets.typings);
const plugins = () => [
  browserOnly(),
  prebuiltMonaco(root, notices.record),
  runtimeAssets(root, assets.typings, notices.record),
  libraryFiles(root, notices.record),
  selfTestModule(runtimeDirectory, toolchain().compiler),
  notices.plugin(),
];

// Filling the cache takes seconds, which is no reason for a warning.
const quietBundler = { checks: { bundlerTimings: false } };

const frame = ['Head', 'Header', 'Sidebar', 'Hero', 'PageTitle', 'Footer', 'ThemeProvider'];

export default defineConfig({
  srcDir: './site',
  publicDir: './site/public',
  base,
  logger: project && {
    entrypoint: new URL('site/build/integrations/short-log.ts', import.meta.url),
  },
  prefetch: false,
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  server: {
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
  markdown: {
    processor: satteri({
      mdastPlugins: [withoutTitle],
      hastPlugins: [
        siteLinks(root, base, relinkBundled(source, project)),
        labelledCells,
        headingAnchors,
        untranslatedCode,
      ],
    }),
    shikiConfig: codeBlocks,
  },
  integrations: [
    lessons(source, project, toolchain),
    starlight({
      title: 'DI Lab',
      description: 'An interactive course on dependency injection.',
      locales: { root: { label: 'English', lang: 'en' } },
      customCss: ['./site/styles/site.css'],
      components: Object.fromEntries(
        frame.map((name) => [name, `./site/components/frame/${name}.astro`]),
      ),
      markdown: {
        processedDirs: [...lessonDirectoriesOf(source), './docs', './site/components/reference'],
      },
      sidebar: [],
      tableOfContents: false,
      pagination: false,
      disable404Route: true,
      // Plain Shiki needs no script, and its styles hold inside a hint that is shown later.
      expressiveCode: false,
    }),
    preact(),
    quickStart(root),
    // Stands in for Starlight's sitemap, which warns that the site's address is not known.
    { name: '@astrojs/sitemap', hooks: {} },
    notices.integration,
    ...(source.scormTrack
      ? [scormSite(root)]
      : [
          linkCheck(base, process.env.DI_LAB_LINKS === 'warn' ? 'warn' : 'fail'),
          deployment(source.projectDirectory),
        ]),
  ],
  vite: {
    // The sandboxes' scripts are large, and load only when they are needed.
    build: { chunkSizeWarningLimit: 1000, rolldownOptions: quietBundler },
    environments: {
      client: {
        build: { rolldownOptions: { output: { codeSplitting: { groups: sharedChunks } } } },
      },
    },
    plugins: [...plugins(), htmlCache(root, cache), quickStyles(), projectInDev(source, project)],
    worker: {
      format: 'es',
      plugins,
      // As Astro names them, so that a file which the pages also use is published once.
      rolldownOptions: {
        ...quietBundler,
        output: { assetFileNames: '_astro/[name].[hash][extname]' },
      },
    },
  },
});
