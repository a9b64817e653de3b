// oxlint-disable-next-line import/default -- Vite makes this export.
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { startTypeScriptWorker } from '../compiler/start-worker.ts';
import type { MountRichEditor } from '../editor/rich-editor.ts';
import { conf, language, languages, typescriptDefaults } from './monaco-library.ts';
import { mountEditor } from './mount-editor.ts';
import { followSiteTheme } from './theme.ts';

/** Sets Monaco up for the page. Call it once. */
export function startMonaco(): MountRichEditor {
  self.MonacoEnvironment = {
    getWorker: (_, label) =>
      label === 'typescript' ? startTypeScriptWorker('language-service') : new EditorWorker(),
  };
  // Monaco would fetch the grammar later, and show the code without colour until then.
  languages.register({ id: 'typescript' });
  languages.setLanguageConfiguration('typescript', conf);
  languages.setMonarchTokensProvider('typescript', {
    ...language,
    keywords: [...(language.keywords as string[]), 'using'],
  });
  // Errors come from the compiler instead, so that the editor and Check always agree.
  typescriptDefaults.setModeConfiguration({
    completionItems: true,
    hovers: true,
    signatureHelp: true,
  });
  followSiteTheme(document.documentElement);

  // A folder for each editor keeps equal file names apart.
  let mounted = 0;
  return (container, host) => mountEditor(container, host, `file:///workbench-${++mounted}/`);
}
