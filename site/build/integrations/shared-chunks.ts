/**
 * Small modules that many pages load, gathered into a few files. Left alone, the bundler gives
 * each its own file, and the imports and the poorer compression cost a lesson's reader kilobytes.
 * A group also takes all that its modules import, so list nothing that imports a large module.
 */
export const sharedChunks = [
  {
    name: 'page',
    test: anyOf([
      'vite/preload-helper',
      'node_modules/preact/dist/',
      'site/features/progress/page-progress.ts',
      'site/features/tracks/followed-track.ts',
      'site/shared/counted.ts',
      'site/shared/offline/names.ts',
      'site/shared/progress/summary.ts',
      'site/shared/settings.ts',
      'site/shared/urls.ts',
      'site/ui/save-file.ts',
    ]),
  },
  {
    name: 'components',
    test: anyOf([
      'node_modules/preact/hooks/',
      'node_modules/preact/jsx-runtime/',
      'node_modules/@preact/signals',
      'site/ui/Lazy.tsx',
      'site/ui/no-translate.ts',
    ]),
  },
  {
    // Parts of a workbench that a vote, a diff or a report also uses.
    name: 'code',
    test: anyOf([
      'sandbox-runtime/protocol/job.ts',
      'sandbox-runtime/protocol/workspace-limits.ts',
      'site/features/workbench/compiler/published-loader.ts',
      'site/features/workbench/editor/CodeLine.tsx',
      'site/features/workbench/editor/highlight.ts',
      'site/features/workbench/session/files.ts',
      'site/features/workbench/solution-hold.ts',
    ]),
  },
];

function anyOf(paths: readonly string[]): (id: string) => boolean {
  return (id) => paths.some((path) => id.replaceAll('\\', '/').includes(path));
}
