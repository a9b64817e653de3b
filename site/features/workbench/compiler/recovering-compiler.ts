import type { Compiler } from '../../../../sandbox-runtime/compiler/compiler.ts';
import type { CompilerService } from './worker-contract.ts';

export type Connect = (onCrash: (reason: string) => void) => {
  readonly service: CompilerService;
  close(): void;
};

interface Deadlines {
  readonly startMilliseconds: number;
  readonly answerMilliseconds: number;
}

/** The download is 1.5 MB, which a poor connection needs a while for. */
export const compilerDeadlines = { startMilliseconds: 90_000, answerMilliseconds: 20_000 };

type Ask = <T>(question: (service: Compiler) => Promise<T>) => Promise<T>;

/** A crash or a hang fails the calls in flight. The next call gets a new connection. */
export function createRecoveringCompiler(
  connect: Connect,
  deadlines: Deadlines = compilerDeadlines,
): Compiler {
  let current: Ask | undefined;
  const ask: Ask = async (question) => {
    current ??= open(connect, deadlines, () => (current = undefined));
    return current(question);
  };
  return {
    compile: (files) => ask((service) => service.compile(files)),
    typeCheck: (files) => ask((service) => service.typeCheck(files)),
  };
}

function open(connect: Connect, deadlines: Deadlines, onClosed: () => void): Ask {
  const waiting = new Set<(error: Error) => void>();
  const connection = connect(fail);
  let closed = false;

  function fail(reason: string): void {
    if (closed) return;
    closed = true;
    connection.close();
    onClosed();
    for (const reject of waiting) reject(new Error(reason));
  }

  function within<T>(milliseconds: number, work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(fail, milliseconds, `it took over ${milliseconds / 1000} seconds.`);
      waiting.add(reject);
      void work.then(resolve, reject).finally(() => {
        clearTimeout(timer);
        waiting.delete(reject);
      });
    });
  }

  const ready = within(deadlines.startMilliseconds, connection.service.ready());
  return async (question) => {
    await ready;
    return within(deadlines.answerMilliseconds, question(connection.service));
  };
}
