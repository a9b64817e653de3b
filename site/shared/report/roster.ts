import type { Catalog, CatalogExercise } from '../catalog.ts';
import {
  checkProgressFileSize,
  ProgressFileError,
  readProgressFile,
} from '../progress/read-progress-file.ts';
import { writeProgressFile, type ProgressFile } from '../progress/write-progress-file.ts';
import { contentNotes, matchNote } from './file-notes.ts';
import { groupFiles, type AddedFile } from './group-files.ts';
import { personOf, type Person } from './person.ts';

/** A file that the user chose, in a browser or on disk. */
export interface ChosenFile {
  readonly name: string;
  size(): number;
  read(): Promise<Uint8Array>;
}

export interface FileNote {
  readonly fileName: string;
  /** After an `error`, the file is left out of the report. */
  readonly kind: 'error' | 'note';
  readonly text: string;
}

/** The files of one report, and the people that they belong to. */
export class Roster {
  readonly #exercises: readonly CatalogExercise[];
  /** Keyed by the file as it would be exported, so that its encoding and layout do not count. */
  readonly #files = new Map<string, AddedFile>();
  #lastNumber = 0;

  constructor(catalog: Catalog) {
    this.#exercises = catalog.lessons.flatMap((lesson) => lesson.exercises);
  }

  people(): Person[] {
    return groupFiles([...this.#files.values()]).map((group) => personOf(group, this.#exercises));
  }

  /** Resolves to the errors and notes for the files, in their order. A bad file changes nothing. */
  async add(chosen: readonly ChosenFile[], { apart = false } = {}): Promise<FileNote[]> {
    const outcomes: (AddedFile | FileNote)[] = [];
    for (const file of chosen) outcomes.push(await this.#addFile(file, apart));

    const all = [...this.#files.values()];
    const groups = groupFiles(all);
    const ids = this.#exercises.map(({ id }) => id);
    return outcomes.flatMap((outcome) => {
      if ('kind' in outcome) return outcome;
      const group = groups.find((files) => files.includes(outcome)) ?? [];
      return [matchNote(outcome, group, all) ?? [], contentNotes(outcome, ids)]
        .flat()
        .map((text): FileNote => ({ fileName: outcome.fileName, kind: 'note', text }));
    });
  }

  remove(files: readonly AddedFile[]): void {
    for (const [content, file] of this.#files)
      if (files.includes(file)) this.#files.delete(content);
  }

  /** For a file that was matched with someone else's. */
  setApart(chosen: AddedFile): void {
    for (const [content, file] of this.#files) {
      if (file === chosen) this.#files.set(content, { ...file, apart: true });
    }
  }

  async #addFile(chosen: ChosenFile, apart: boolean): Promise<AddedFile | FileNote> {
    const fileName = chosen.name;
    let file: ProgressFile;
    try {
      checkProgressFileSize(chosen.size());
      file = readProgressFile(await chosen.read());
    } catch (error) {
      return { fileName, kind: 'error', text: describeFailure(error) };
    }
    const content = writeProgressFile(file);
    const duplicate = this.#files.get(content);
    if (duplicate) {
      const text = `This is the same export as ${duplicate.fileName}, so it is counted once.`;
      return { fileName, kind: 'note', text };
    }
    const added = { ...file, number: ++this.#lastNumber, fileName, apart };
    this.#files.set(content, added);
    return added;
  }
}

function describeFailure(error: unknown): string {
  if (error instanceof ProgressFileError) return error.message;
  return `The file could not be read. ${error instanceof Error ? error.message : error}`;
}
