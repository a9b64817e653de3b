import { signal, type ReadonlySignal } from '@preact/signals';
import { isLearners, type Problem } from '../../../../sandbox-runtime/protocol/events.ts';
import type { Files } from '../../../../sandbox-runtime/protocol/job.ts';
import { workspaceLimitMessage } from '../../../../sandbox-runtime/protocol/workspace-limits.ts';
import type { WorkbenchCompiler } from '../compiler/workbench-compiler.ts';
import { withoutChecks } from './files.ts';

const pauseMilliseconds = 350;

/** Type checks the code in the pauses between keystrokes, which also keeps the compiler warm. */
export class LiveErrors {
  /** Nothing until the compiler has answered once. */
  readonly problems = signal<readonly Problem[] | undefined>(undefined);
  readonly #compiler: WorkbenchCompiler;
  readonly #files: ReadonlySignal<Files>;
  #unsubscribe: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(compiler: WorkbenchCompiler, files: ReadonlySignal<Files>) {
    this.#compiler = compiler;
    this.#files = files;
  }

  start(): void {
    this.#unsubscribe ??= this.#files.subscribe((files) => {
      const delay = this.#unsubscribe ? pauseMilliseconds : 0;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.#check(files), delay);
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  async #check(files: Files): Promise<void> {
    const limit = workspaceLimitMessage(withoutChecks(files));
    const problems = limit
      ? [{ kind: 'limit' as const, message: limit, locations: [] }]
      : await this.#typeCheck(files);
    if (files === this.#files.value) this.problems.value = problems;
  }

  async #typeCheck(files: Files): Promise<readonly Problem[] | undefined> {
    try {
      await this.#compiler.warmUp(files);
      const problems = await this.#compiler.typeCheck(files);
      return problems.filter(isLearners);
    } catch {
      // The next run reports a compiler outage.
      return undefined;
    }
  }
}
