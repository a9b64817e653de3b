import type { CachedToolchain } from '../../sandbox-runtime/assets/cached-toolchain.ts';
import type { Toolchain } from '../../sandbox-runtime/engines/run-workspace.ts';
import type { PublishedWorkbench } from '../shared/catalog.ts';
import { shuffledChoices } from './choices.ts';
import type { Lesson } from './model.ts';
import type { PictureRun } from './picture-views.ts';
import { predictedOutput, publishWorkbench } from './publish.ts';
import { runPicture } from './run-picture.ts';

/** What a lesson's pages need from compiling and running its code. It is plain data. */
export interface LessonResults {
  /** By workbench id. */
  readonly published: Record<string, PublishedWorkbench>;
  /** By the name of the program. */
  readonly pictureRuns: Record<string, PictureRun>;
}

export async function runLesson(lesson: Lesson, toolchain: Toolchain): Promise<LessonResults> {
  const results: LessonResults = { published: {}, pictureRuns: {} };
  for (const workbench of lesson.workbenches) {
    const published = await publishWorkbench(workbench, toolchain.compiler);
    results.published[workbench.id] = published;
    if (workbench.kind === 'prediction') {
      const answer = await predictedOutput(workbench, toolchain);
      const choices = shuffledChoices(workbench.name, [answer, ...workbench.wrongAnswers]);
      const prediction = { task: workbench.task, choices, correct: choices.indexOf(answer) };
      results.published[workbench.id] = { ...published, prediction };
    }
  }
  for (const picture of lesson.pictures) {
    results.pictureRuns[picture.of] = await runPicture(picture, toolchain);
  }
  return results;
}

/** Fills the cache. Returns the slugs of the lessons that had code which was not in it. */
export async function runLessons(
  lessons: readonly Lesson[],
  toolchain: CachedToolchain,
): Promise<string[]> {
  const ran = new Set<string>();
  const waiting = lessons.values();
  async function takeTurns(): Promise<void> {
    for (const lesson of waiting)
      await runLesson(
        lesson,
        toolchain(() => ran.add(lesson.slug)),
      );
  }
  // One lesson is compiled while another runs in its own thread.
  await Promise.all([takeTurns(), takeTurns()]);
  return [...ran];
}
