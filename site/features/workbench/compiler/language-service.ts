import { create, type LanguageWorker } from './monaco-typescript.ts';
import { importedLibraries } from '../../../../sandbox-runtime/compiler/imported-libraries.ts';
import { typeCheckOptionsFor } from '../../../../sandbox-runtime/compiler/options.ts';
import { ambientFiles } from '../../../../sandbox-runtime/compiler/type-checker.ts';
import type { TypeEnvironment } from '../../../../sandbox-runtime/compiler/type-checker.ts';
import type { Files } from '../../../../sandbox-runtime/protocol/job.ts';
import type { LibraryName } from '../../../../sandbox-runtime/protocol/libraries.ts';
import { fenceExamples } from './fence-examples.ts';

const questions = [
  'getCompletionsAtPosition',
  'getQuickInfoAtPosition',
  'getSignatureHelpItems',
  'getSemanticDiagnostics',
] as const;

const uriOf = (path: string): string => `file:///${path}`;

/** Monaco's language service. It fetches a library's types when asked about code that imports it. */
export function createLanguageService(
  context: unknown,
  { ts, typings, libraries }: Omit<TypeEnvironment, 'readLib'>,
): LanguageWorker {
  const extraLibs: Record<string, { content: string; version: number }> = {};
  const add = (files: Files, prepare = (text: string): string => text): void => {
    for (const [path, text] of Object.entries(files)) {
      extraLibs[uriOf(path)] = { content: prepare(text), version: 1 };
    }
  };
  add(typings, fenceExamples);
  let options = typeCheckOptionsFor(ts, []);
  const worker = create(context, { compilerOptions: options, extraLibs });
  // The workbenches of a page share the service, so the options follow the file in question.
  worker.getCompilationSettings = () => options;

  // Monaco would parse every declaration file. Imports lead to those that are needed.
  const allFiles = worker.getScriptFileNames.bind(worker);
  const openFiles = (): string[] => allFiles().filter((uri) => !(uri in extraLibs));
  const ambient = (): string[] => ambientFiles.map(uriOf).filter((uri) => uri in extraLibs);
  worker.getScriptFileNames = () => [...openFiles(), ...ambient()];

  const typed = new Set<LibraryName>();
  async function loadTypings(name: LibraryName): Promise<void> {
    const files = await libraries.typings(name);
    if (typed.has(name)) return;
    typed.add(name);
    add(files);
    worker.getLanguageService().cleanupSemanticCache();
  }

  for (const question of questions) {
    const answer = worker[question].bind(worker);
    worker[question] = async (uri, ...rest) => {
      const folder = uri.split('/', 4).join('/');
      const own = openFiles().filter((it) => it.startsWith(`${folder}/`));
      const texts = await Promise.all(own.map(async (it) => [it, await worker.getScriptText(it)]));
      const names = importedLibraries(ts, Object.fromEntries(texts));
      // The compiler reports a failed download. Here the answer just knows less.
      await Promise.allSettled(names.map(loadTypings));
      options = typeCheckOptionsFor(ts, names);
      return answer(uri, ...rest);
    };
  }
  return worker;
}
