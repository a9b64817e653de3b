// Monaco's copy of TypeScript. The build bundles this file apart, so import it only from here.
export {
  create,
  initialize,
  libFileMap,
  ts,
  type LanguageWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker';
