import { editor, getTypeScriptWorker, KeyCode, Range, Selection } from './monaco-library.ts';
import type { RichEditor, RichEditorHost } from '../editor/rich-editor.ts';
import { editorOptions } from './editor-options.ts';
import { WorkspaceModels } from './workspace-models.ts';

export function mountEditor(
  container: HTMLElement,
  host: RichEditorHost,
  folder: string,
): RichEditor {
  const view = editor.create(container, editorOptions(getComputedStyle(container)));
  const models = new WorkspaceModels(folder, host.onEdit);
  const viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  const highlight = view.createDecorationsCollection();
  let warm = false;
  captureTabOnlyWhileEditing(view, host);
  view.onDidChangeCursorPosition(({ position, source }) => {
    if (source === 'mouse' || source === 'keyboard')
      host.onCaret(position.lineNumber, position.column);
  });

  /** The language service sees only the files that it is handed, and imports need them all. */
  function shareFiles(): void {
    getTypeScriptWorker()
      .then((workerFor) => workerFor(...models.uris))
      .then((worker) => worker.getQuickInfoAtPosition(String(view.getModel()?.uri), 0))
      // Editing works without completion.
      .catch(() => {});
  }

  return {
    show(files, path, readOnly) {
      if (models.update(files) && warm) shareFiles();
      const previous = view.getModel();
      const model = models.get(path);
      if (model && model !== previous) {
        if (previous) viewStates.set(previous, view.saveViewState());
        view.setModel(model);
        view.restoreViewState(viewStates.get(model) ?? null);
      }
      view.updateOptions({ readOnly, ariaLabel: `Code of ${path}` });
    },

    markProblems: (problems) => models.mark(problems),

    highlightLine(line) {
      if (line === undefined) return highlight.clear();
      const options = {
        isWholeLine: true,
        className: 'wb-highlight',
        marginClassName: 'wb-highlight',
      };
      highlight.set([{ range: new Range(line, 1, line, 1), options }]);
      view.revealLineInCenterIfOutsideViewport(line, editor.ScrollType.Immediate);
    },

    getCaret() {
      const [model, selection] = [view.getModel(), view.getSelection()];
      if (!model || !selection) return undefined;
      const anchor = model.getOffsetAt(selection.getSelectionStart());
      return { anchor, head: model.getOffsetAt(selection.getPosition()) };
    },

    placeCaret({ anchor, head, scroll }) {
      const model = view.getModel();
      if (!model) return;
      const position = model.getPositionAt(head);
      view.setSelection(Selection.fromPositions(model.getPositionAt(anchor), position));
      if (scroll) view.setScrollPosition({ scrollTop: scroll.top, scrollLeft: scroll.left });
      else view.revealPositionInCenterIfOutsideViewport(position, editor.ScrollType.Immediate);
    },

    focus() {
      view.render();
      view.focus();
    },

    warmUp() {
      if (!warm) shareFiles();
      warm = true;
    },

    dispose() {
      view.dispose();
      models.update({});
    },
  };
}

/** Someone tabbing through the page passes straight through. Tab indents after a click or a key. */
function captureTabOnlyWhileEditing(view: editor.ICodeEditor, host: RichEditorHost): void {
  function setIndents(wanted: boolean): void {
    const indents = wanted && !view.getOption(editor.EditorOption.readOnly);
    view.updateOptions({ tabFocusMode: !indents });
    host.onTabIndents(indents);
  }

  view.onMouseDown(() => setIndents(true));
  view.onDidBlurEditorText(() => setIndents(false));
  view.onKeyDown(({ keyCode }) => {
    if (keyCode === KeyCode.Escape) setIndents(false);
    else if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) setIndents(true);
  });
}
