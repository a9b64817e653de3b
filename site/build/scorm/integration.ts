import { join } from 'node:path';
import type { AstroIntegration } from 'astro';
import type { Plugin, RenderBuiltAssetUrl } from 'vite';
import { bundleScript } from '../../../sandbox-runtime/assets/bundle-script.ts';
import { launchRoute } from '../../shared/scorm/package-paths.ts';

/**
 * Builds the site for a SCORM package: `import.meta.env.IS_SCORM_BUILD` is true, there is a launch page, and
 * scripts find their files from their own address. `packageFiles` does the same for the pages.
 */
export function scormSite(root: string): AstroIntegration {
  return {
    name: 'di-lab:scorm',
    hooks: {
      'astro:config:setup': async ({ injectRoute, updateConfig }) => {
        const scopePage = join(root, 'site/features/scorm/scope-page.ts');
        const { value: scopeScript } = await bundleScript(root, scopePage, 'browser');
        injectRoute({
          pattern: `/${launchRoute}`,
          entrypoint: join(root, 'site/components/scorm/LaunchPage.astro'),
        });
        updateConfig({
          vite: {
            define: {
              'import.meta.env.IS_SCORM_BUILD': 'true',
              'import.meta.env.SCORM_SCOPE_SCRIPT': JSON.stringify(scopeScript),
            },
            experimental: { renderBuiltUrl: relativeInScripts },
            plugins: [packageUrls(root)],
          },
        });
      },
    },
  };
}

const relativeInScripts: RenderBuiltAssetUrl = (_file, { hostType, ssr }) =>
  hostType === 'js' && !ssr ? { relative: true } : undefined;

function packageUrls(root: string): Plugin {
  const replacement = join(root, 'site/features/scorm/package-urls.ts').replaceAll('\\', '/');
  return {
    name: 'di-lab:package-urls',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client',
    resolveId: {
      filter: { id: /\/shared\/urls\.ts$/ },
      handler: (_id, importer) => (importer === replacement ? null : replacement),
    },
  };
}
