import type { Compiler } from '../../../../sandbox-runtime/compiler/compiler.ts';
import type { Problem } from '../../../../sandbox-runtime/protocol/events.ts';
import { checksFile, type Files } from '../../../../sandbox-runtime/protocol/job.ts';
import { workspaceLimitMessage } from '../../../../sandbox-runtime/protocol/workspace-limits.ts';
import type { PublishedWorkbench } from '../../../shared/catalog.ts';
import { sameFiles } from '../../../shared/progress/entries.ts';
import { withoutChecks } from '../session/files.ts';

export interface Prebuilt {
  readonly starter: Files;
  /** Rejects if the site cannot be reached or now holds another revision. */
  load(): Promise<PublishedWorkbench>;
}

export interface WorkbenchCompiler extends Compiler {
  /** Compiles the files ahead of a run, which fills the compiler's cache. */
  warmUp(files: Files): Promise<unknown>;
}

/**
 * Caches compiler results for one workbench: the build compiled the starter, and the
 * editor has usually had the current code type checked by the time that Check is pressed.
 */
export function createWorkbenchCompiler(
  compiler: Compiler,
  prebuilt?: Prebuilt,
): WorkbenchCompiler {
  let last: { readonly files: Files; readonly problems: Promise<readonly Problem[]> } | undefined;

  function typeCheck(allFiles: Files): Promise<readonly Problem[]> {
    // Errors in checks.ts matter only inside expectTypes. Without it, the editor's result holds.
    const judgesTypes = allFiles[checksFile]?.includes('expectTypes');
    const files = judgesTypes ? allFiles : withoutChecks(allFiles);
    if (last && sameFiles(last.files, files)) return last.problems;
    const problems = compiler.typeCheck(files);
    last = { files, problems };
    problems.catch(() => (last = undefined));
    return problems;
  }

  return {
    warmUp: (files) => compiler.compile(files),

    async compile(files) {
      const own = withoutChecks(files);
      if (prebuilt && sameFiles(own, prebuilt.starter)) {
        const published = await prebuilt.load().catch(() => undefined);
        if (published) return { ok: true, program: published.program };
      }
      const compiled = compiler.compile(files);
      // A Check asks for this next. The worker can start on it while the page is busy painting.
      if (checksFile in files && !workspaceLimitMessage(own)) void typeCheck(files);
      return compiled;
    },

    typeCheck,
  };
}
