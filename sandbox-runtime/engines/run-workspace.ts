import type { Compiler } from '../compiler/compiler.ts';
import { invisibleCharacterWarnings, withLookalikeAdvice } from '../compiler/lookalikes.ts';
import { isLearners, type Problem, type RunEvent } from '../protocol/events.ts';
import {
  checksFile,
  outlineOf,
  type Files,
  type RunMode,
  type TypeExpectation,
} from '../protocol/job.ts';
import { initialRunState, reduceRun, type RunState } from '../protocol/run-state.ts';
import type { Engine } from './engine.ts';
import { withNamedLines } from './named-lines.ts';

/** "Unused '@ts-expect-error' directive" means nothing to a learner. */
const unusedExpectError = 'TS2578';

export interface Toolchain {
  readonly compiler: Compiler;
  readonly engine: Engine;
}

export interface RunRequest {
  readonly mode: RunMode;
  /** The learner's files, with `checks.ts` among them in check mode. */
  readonly files: Files;
  readonly stop?: AbortSignal;
}

/** Compiles and runs a workspace. Like an engine, it emits one `end` last and never rejects. */
export async function runWorkspace(
  toolchain: Toolchain,
  request: RunRequest,
  emit: (event: RunEvent) => void,
): Promise<void> {
  try {
    emit(await compileAndRun(toolchain, request, emit));
  } catch (error) {
    const message = `The compiler did not answer: ${error instanceof Error ? error.message : error}`;
    if (request.stop?.aborted) emit({ type: 'end', reason: 'stopped' });
    else emit({ type: 'end', reason: 'outage', message });
  }
}

/** `runWorkspace` for callers that want only the outcome. */
export async function runToEnd(toolchain: Toolchain, request: RunRequest): Promise<RunState> {
  const events: RunEvent[] = [];
  await runWorkspace(toolchain, request, (event) => events.push(event));
  return reduceRun(initialRunState(request.mode), events);
}

/** For wrong answers: type checking is much of a run's cost, and cannot rescue refused code. */
export function withoutTypeCheck({ compiler, engine }: Toolchain): Toolchain {
  return { engine, compiler: { ...compiler, typeCheck: async () => [] } };
}

/** Returns the `end` event instead of emitting it, because the type check may finish later. */
async function compileAndRun(
  { compiler, engine }: Toolchain,
  { mode, files, stop }: RunRequest,
  emit: (event: RunEvent) => void,
): Promise<RunEvent> {
  for (const text of invisibleCharacterWarnings(files)) emit({ type: 'log', level: 'warn', text });
  const compiled = await unlessStopped(compiler.compile(files), stop);
  if (!compiled.ok) {
    for (const problem of compiled.problems) emit({ type: 'error', problem });
    return { type: 'end', reason: 'error' };
  }

  const { program } = compiled;
  emit({ type: 'outline', outline: outlineOf(program) });
  if (mode === 'check') emit({ type: 'plan', checkNames: program.checkNames });
  let end: RunEvent = { type: 'end', reason: 'outage', message: 'The engine gave no result.' };
  let unparsable: Problem | undefined;
  const expectations = program.typeExpectations ?? [];
  const awaitingTypes: number[] = [];
  const settle = (check: number, failure: Problem | undefined): void =>
    emit({ type: 'check', check, failure: failure && withNamedLines(failure, files) });
  const running = engine.run(
    { mode, program },
    (event) => {
      if (event.type === 'end') end = event;
      else if (event.type === 'error' && event.problem.kind === 'syntax')
        unparsable = event.problem;
      else if (event.type === 'error')
        emit({ ...event, problem: withLookalikeAdvice(event.problem, files) });
      else if (event.type !== 'check') emit(event);
      else if (!event.failure && expectations.some((it) => it.check === event.check))
        awaitingTypes.push(event.check);
      else settle(event.check, event.failure);
    },
    stop,
  );
  if (mode === 'check') {
    const typeErrors = await unlessStopped(compiler.typeCheck(files), stop).finally(() => running);
    for (const check of awaitingTypes) {
      const own = expectations.filter((it) => it.check === check);
      settle(check, unmetExpectation(own, typeErrors));
    }
    emit({ type: 'types', problems: typeErrors.filter(isLearners) });
  }
  await running;
  if (unparsable) {
    const typeErrors = await unlessStopped(compiler.typeCheck(files), stop);
    emit({ type: 'error', problem: pinpoint(unparsable, typeErrors) });
  }
  return end;
}

/**
 * Some code transpiles and is then refused by JavaScript, such as `await` in a plain function.
 * JavaScript gives no line for it; the type checker does, as a grammar error or a duplicate name.
 */
function pinpoint(unparsable: Problem, typeErrors: readonly Problem[]): Problem {
  const inFile = typeErrors.filter((it) => it.locations[0]?.file === unparsable.locations[0]?.file);
  const cause = inFile.find((it) => /^TS(1\d+|2300|2451)$/.test(it.code ?? '')) ?? inFile[0];
  return cause ? { ...cause, kind: 'syntax' } : { ...unparsable, locations: [] };
}

function unmetExpectation(
  expectations: readonly TypeExpectation[],
  typeErrors: readonly Problem[],
): Problem | undefined {
  for (const { message, firstLine, lastLine } of expectations) {
    const error = typeErrors.find(
      ({ locations: [at] }) =>
        at?.file === checksFile && at.line >= firstLine && at.line <= lastLine,
    );
    if (!error) continue;
    const detail = error.code === unusedExpectError ? '' : `\n${error.message}`;
    return { kind: 'assertion', message: message + detail, locations: error.locations };
  }
  return undefined;
}

function unlessStopped<T>(work: Promise<T>, stop?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    if (stop?.aborted) reject(stop.reason);
    stop?.addEventListener('abort', () => reject(stop.reason), { once: true });
    work.then(resolve, reject);
  });
}
