// Everything under scripts/ runs on plain Node 20, before any package is installed.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** An error with a known fix. It is printed without a stack. */
export class SetupError extends Error {}

/** A signal ended a program that `run` had started. */
export class Interrupted extends Error {
  constructor(exitCode) {
    super('Interrupted.');
    this.exitCode = exitCode;
  }
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Runs a program on this terminal and returns its exit code. A signal ends both it and the script. */
export function run(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: projectRoot, stdio: 'inherit', ...options });
    let interrupted = false;
    const forward = (signal) => {
      interrupted = true;
      child.kill(signal);
    };
    for (const signal of signals) process.on(signal, forward);
    // npm signals the shell that it started, and some shells die without passing that on.
    const parent = process.ppid;
    const orphanWatch = setInterval(() => {
      if (process.env.npm_lifecycle_event && process.ppid !== parent) forward('SIGTERM');
    }, 200);

    child.on('error', (error) => reject(new SetupError(`Cannot run ${program}: ${error.message}`)));
    child.on('close', (code, signal) => {
      clearInterval(orphanWatch);
      for (const name of signals) process.off(name, forward);
      const exitCode = code ?? 128 + constants.signals[signal];
      if (interrupted) reject(new Interrupted(exitCode));
      else resolve(exitCode);
    });
  });
}

/** Runs a script's body, which returns the exit code. */
export async function main(body) {
  try {
    process.exitCode = await body(process.argv.slice(2));
  } catch (error) {
    if (error instanceof SetupError) console.error(`error: ${error.message}`);
    else if (!(error instanceof Interrupted)) throw error;
    process.exitCode = error.exitCode ?? 1;
  }
}
