// What only a run needs. A workbench loads it on first use, so that a reader does not download it.
import { createBrowserCompiler } from './compiler/browser-compiler.ts';
import { createSharedCompiler, workersOutlivePages } from './compiler/shared-compiler.ts';
import { withStandby } from './compiler/standby-compiler.ts';

export { runWorkspace } from '../../../sandbox-runtime/engines/run-workspace.ts';

/** For other people's code, which must not be able to hold up the compiler of other pages. */
export const ownCompiler = createBrowserCompiler();

/** Not shared in development, where a changed worker keeps its address. */
export const pageCompiler =
  import.meta.env.PROD && workersOutlivePages()
    ? withStandby(createSharedCompiler(), ownCompiler)
    : ownCompiler;
