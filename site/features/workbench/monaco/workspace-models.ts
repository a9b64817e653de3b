import jsTokens from 'js-tokens';
import { editor, MarkerSeverity, Uri } from './monaco-library.ts';
import type { Problem } from '../../../../sandbox-runtime/protocol/events.ts';
import type { Files, SourceLocation } from '../../../../sandbox-runtime/protocol/job.ts';

/** Keeps one Monaco model for each file of a workbench. */
export class WorkspaceModels {
  readonly #models = new Map<string, editor.ITextModel>();
  readonly #folder: string;
  readonly #onEdit: (path: string, text: string) => boolean;
  #files: Files = {};
  #updating = false;

  constructor(folder: string, onEdit: (path: string, text: string) => boolean) {
    this.#folder = folder;
    this.#onEdit = onEdit;
  }

  get uris(): Uri[] {
    return [...this.#models.values()].map((model) => model.uri);
  }

  get(path: string): editor.ITextModel | undefined {
    return this.#models.get(path);
  }

  /** Returns whether a file was added. */
  update(files: Files): boolean {
    this.#files = files;
    for (const [path, model] of this.#models) {
      if (Object.hasOwn(files, path)) continue;
      model.dispose();
      this.#models.delete(path);
    }
    const kept = this.#models.size;
    for (const [path, text] of Object.entries(files)) {
      const model = this.#models.get(path);
      if (!model) this.#add(path, text);
      else if (model.getValue() !== text) this.#replaceText(model, text);
    }
    return this.#models.size > kept;
  }

  mark(problems: readonly Problem[]): void {
    for (const [path, model] of this.#models) {
      const markers = problems.flatMap((problem) => {
        const [location] = problem.locations;
        return location?.file === path ? [markerFor(problem, location, model)] : [];
      });
      editor.setModelMarkers(model, 'di-lab', markers);
    }
  }

  #add(path: string, text: string): void {
    const model = editor.createModel(text, 'typescript', Uri.parse(this.#folder + path));
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    model.onDidChangeContent(() => {
      if (this.#updating || this.#onEdit(path, model.getValue())) return;
      // Monaco allows no change to a model from inside this event.
      queueMicrotask(() => this.update(this.#files));
    });
    this.#models.set(path, model);
  }

  /** As an edit, so that the editor's own undo can take it back. */
  #replaceText(model: editor.ITextModel, text: string): void {
    this.#updating = true;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
    this.#updating = false;
  }
}

function markerFor(
  { message, code }: Problem,
  { line, column }: SourceLocation,
  model: editor.ITextModel,
): editor.IMarkerData {
  const start = model.validatePosition({ lineNumber: line, column });
  const rest = model.getLineContent(start.lineNumber).slice(start.column - 1);
  return {
    severity: MarkerSeverity.Error,
    message,
    code,
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: start.lineNumber,
    endColumn: start.column + squiggleLength(rest),
  };
}

/** A problem has only a start, so the squiggle covers the token or the brackets that begin there. */
function squiggleLength(text: string): number {
  let length = 0;
  let depth = 0;
  for (const { value } of jsTokens(text)) {
    length += value.length;
    depth += /^[([{]$/.test(value) ? 1 : /^[)\]}]$/.test(value) ? -1 : 0;
    if (depth <= 0) break;
  }
  return Math.max(length, 1);
}
