import type { CatalogExercise } from '../catalog.ts';
import { newestFirst, type Answer } from '../progress/entries.ts';
import { summariseExercise, type ExerciseSummary } from '../progress/summary.ts';
import type { AddedFile } from './group-files.ts';

/** A row of a report: the entries of one or more files, merged as an import would merge them. */
export interface Person {
  /** Changes when the files do, so that a re-run's finding never outlives the code it judged. */
  readonly key: string;
  /** The name, the email or staff id, and the time are those of the newest file that has them. */
  readonly name?: string;
  readonly learnerId?: string;
  readonly exportedAt: number;
  /** Newest first. */
  readonly files: readonly AddedFile[];
  /** By exercise id, for every exercise of the course. */
  readonly work: ReadonlyMap<string, ExerciseSummary>;
  readonly answers: readonly Answer[];
}

export function personOf(
  group: readonly AddedFile[],
  exercises: readonly CatalogExercise[],
): Person {
  const files = [...group].sort((a, b) => b.exportedAt - a.exportedAt);
  const entries = files.flatMap((file) => file.entries);
  return {
    key: group.map(({ number }) => number).join('+'),
    name: files.find((file) => file.learner)?.learner,
    learnerId: files.find((file) => file.learnerId)?.learnerId,
    exportedAt: files[0]!.exportedAt,
    files,
    work: new Map(exercises.map((it) => [it.id, summariseExercise(entries, it)])),
    answers: newestFirst(entries, 'answer'),
  };
}
