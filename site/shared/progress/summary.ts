import { newestFirst, sameFiles } from './entries.ts';
import type { Answer, Draft, Entry, Verdict } from './entries.ts';
import { sameContent, sameStarter } from './revision.ts';

export type ExerciseState = 'not-started' | 'working' | 'stuck' | 'passed';

/** This many presses of Check in a row without a pass count as stuck. */
export const stuckAfter = 3;

export interface ExerciseIdentity {
  readonly id: string;
  readonly revision: string;
}

export interface ExerciseSummary {
  /**
   * `passed` once any code has passed this revision, whatever was typed or checked afterwards.
   * A pass of earlier checks for the same starter also counts, unless it has failed later checks.
   * So does a tick from an LMS, which may leave `pass` empty.
   */
  readonly state: ExerciseState;
  readonly solutionViewed: boolean;
  readonly hintsShown: number;
  /** True if the only passes were on another revision of the exercise. */
  readonly passedOtherRevision: boolean;
  /** The pass that earns the tick, with its code, or else the newest of any revision. */
  readonly pass?: Verdict;
  /** Until there is a pass of this revision: older passes not yet tried on it, newest first. */
  readonly passesToRerun: readonly Verdict[];
  /** If no older pass holds any more: the verdict of this revision's checks on `pass`. */
  readonly failedRerun?: Verdict;
  /** The newest verdict on this revision. */
  readonly verdict?: Verdict;
  /** The code that was last typed or checked, on any revision. */
  readonly latestCode?: Pick<Verdict, 'at' | 'revision' | 'files'>;
  readonly lastActiveAt?: number;
}

/** The result does not depend on the order of the entries, or on duplicates. */
export function summariseExercise(
  allEntries: readonly Entry[],
  { id, revision }: ExerciseIdentity,
): ExerciseSummary {
  const entries = allEntries.filter(({ subject }) => subject === id);
  const verdicts = newestFirst(entries, 'verdict');
  const passes = verdicts.filter(({ status }) => status === 'passed');
  const current = verdicts.filter((it) => sameContent(it.revision, revision));
  const [verdict] = current;
  const currentPass = current.find(({ status }) => status === 'passed');
  const rerunOf = (pass: Verdict): Verdict | undefined =>
    current.find(({ files }) => sameFiles(files, pass.files));
  const passesToRerun = currentPass ? [] : passes.filter((pass) => !rerunOf(pass));
  const validPass =
    currentPass ??
    passesToRerun.find(
      (it) => sameStarter(it.revision, revision) && !failedLaterChecks(it, verdicts),
    );
  const [draft] = newestFirst(entries, 'draft');

  let state: ExerciseState = entries.length > 0 ? 'working' : 'not-started';
  if (verdict && verdict.failedInARow >= stuckAfter) state = 'stuck';
  if (validPass || entries.some(({ kind }) => kind === 'tick')) state = 'passed';

  return {
    state,
    solutionViewed: entries.some(({ kind }) => kind === 'solution-viewed'),
    hintsShown: greatest(newestFirst(entries, 'hints-shown').map(({ count }) => count)) ?? 0,
    passedOtherRevision: !currentPass && passes.length > 0,
    pass: validPass ?? passes[0],
    passesToRerun,
    failedRerun: validPass ? undefined : passes[0] && rerunOf(passes[0]),
    verdict,
    latestCode: draft && draft.at >= (verdicts[0]?.at ?? 0) ? draft : verdicts[0],
    lastActiveAt: greatest(entries.map(({ at }) => at)),
  };
}

function failedLaterChecks(pass: Verdict, verdicts: readonly Verdict[]): boolean {
  const latest = verdicts.find(({ files }) => sameFiles(files, pass.files)) ?? pass;
  return latest.status !== 'passed' && !sameContent(latest.revision, pass.revision);
}

/** The draft that the editor opens with. */
export function currentDraft(
  entries: readonly Entry[],
  workbench: ExerciseIdentity,
): Draft | undefined {
  return newestFirst(entries, 'draft').find((draft) => fits(draft, workbench));
}

export function currentAnswer(
  entries: readonly Entry[],
  prediction: ExerciseIdentity,
): Answer | undefined {
  return newestFirst(entries, 'answer').find((answer) => fits(answer, prediction));
}

function fits(entry: Draft | Answer, { id, revision }: ExerciseIdentity): boolean {
  return entry.subject === id && sameStarter(entry.revision, revision);
}

export type LessonState = 'not-started' | 'started' | 'done';

/** Done when every exercise is passed. A lesson without exercises is done once opened. */
export function summariseLesson(
  entries: readonly Entry[],
  lesson: { readonly slug: string; readonly exercises: readonly ExerciseIdentity[] },
): LessonState {
  const own = entries.filter(({ subject }) => lessonOf(subject) === lesson.slug);
  if (own.length === 0) return 'not-started';
  return countPassed(own, lesson.exercises) === lesson.exercises.length ? 'done' : 'started';
}

export function countPassed(
  entries: readonly Entry[],
  exercises: readonly ExerciseIdentity[],
): number {
  return exercises.filter((it) => summariseExercise(entries, it).state === 'passed').length;
}

export interface LessonProgress {
  readonly slug: string;
  readonly state: LessonState;
}

/**
 * Where to continue: the lesson last opened or worked on or, if that is done, the next that is not.
 * Nothing for a newcomer, or when all are done.
 */
export function placeToContinue<Lesson extends LessonProgress>(
  entries: readonly Entry[],
  lessons: readonly Lesson[],
): Lesson | undefined {
  const positions = new Map(lessons.map(({ slug }, position) => [slug, position]));
  const [last] = entries
    .filter(({ subject }) => positions.has(lessonOf(subject)))
    .sort((a, b) => b.at - a.at);
  if (!last) return undefined;
  const position = positions.get(lessonOf(last.subject)) ?? 0;
  const lesson = lessons[position];
  // Opening a lesson without exercises ticks it, but the learner may not have read to the end.
  const wasOnlyOpened = !entries.some(
    ({ kind, subject }) =>
      (kind === 'verdict' || kind === 'tick') && lessonOf(subject) === lesson?.slug,
  );
  if (wasOnlyOpened) return lesson;
  return [...lessons.slice(position), ...lessons].find(({ state }) => state !== 'done');
}

function lessonOf(subject: string): string {
  return subject.split('/', 1)[0] ?? subject;
}

function greatest(numbers: readonly number[]): number | undefined {
  return numbers.length > 0 ? numbers.reduce((a, b) => Math.max(a, b)) : undefined;
}
