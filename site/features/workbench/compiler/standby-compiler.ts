import type { Compiler } from '../../../../sandbox-runtime/compiler/compiler.ts';

/** Asks `first` until it fails. That question, and all later ones, go to `standby`. */
export function withStandby(first: Compiler, standby: Compiler): Compiler {
  let hasFailed = false;
  function ask<T>(question: (compiler: Compiler) => Promise<T>): Promise<T> {
    if (hasFailed) return question(standby);
    return question(first).catch(() => {
      hasFailed = true;
      return question(standby);
    });
  }
  return {
    compile: (files) => ask((compiler) => compiler.compile(files)),
    typeCheck: (files) => ask((compiler) => compiler.typeCheck(files)),
  };
}
