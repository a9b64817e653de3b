import { checksFile, type Program } from '../protocol/job.ts';
import { batchEvents } from './batch-events.ts';
import { CallStack } from './call-stack.ts';
import { ErrorOrigins } from './error-origins.ts';
import { captureRealTime } from './globals.ts';
import { LibraryLoader } from './library-loader.ts';
import { ModuleDefinitions } from './module-definitions.ts';
import type { Platform } from './platform.ts';
import { recordHiddenState } from './printing/hidden-state.ts';
import { Scheduler } from './scheduler.ts';
import { Session, type SessionServices } from './session.ts';

/** A job that comes sooner than this is not kept waiting. */
const idleMilliseconds = 60;
const rounds = 12;

/**
 * A function is slow until it has run a good many times, so a spare sandbox runs checks of its own
 * while it waits. Each has a task to itself, so that a job waits for one at most. Returns the
 * function that calls off the rest.
 *
 * @param platform One whose `send` leads nowhere.
 */
export function rehearseWhenIdle(program: Program, platform: Platform): () => void {
  // First, because a change to these built-ins makes the engine discard the code it has optimised.
  recordHiddenState();
  const checks = program.checkNames.length;
  let timer = setTimeout(step, idleMilliseconds, 0);

  function step(count: number): void {
    if (count + 1 < rounds * checks) timer = setTimeout(step, 0, count + 1);
    void rehearse(program, count % checks, platform);
  }
  return () => clearTimeout(timer);
}

/** Runs one check as a job would. It ends before the next task. */
export async function rehearse(program: Program, check: number, platform: Platform): Promise<void> {
  const emit = batchEvents(platform.send);
  const stack = new CallStack();
  const services: SessionServices = {
    program,
    definitions: new ModuleDefinitions(program, {}),
    libraries: new LibraryLoader({}, { env: {} }),
    scheduler: new Scheduler(captureRealTime(platform)),
    stack,
    origins: new ErrorOrigins(stack),
    emit,
  };
  const session = new Session(services, check);
  await session.loader.load(checksFile);
  await session.declaredChecks[check]!.body(session.checkContext());
  session.sendObjects();
  emit({ type: 'check', check });
}
