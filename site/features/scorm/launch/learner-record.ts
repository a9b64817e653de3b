import type { Entry } from '../../../shared/progress/entries.ts';
import { summariseExercise, summariseLesson } from '../../../shared/progress/summary.ts';
import {
  readSuspendData,
  tickCode,
  tickSubjects,
  writeSuspendData,
  type PackagedLesson,
} from '../../../shared/scorm/suspend-data.ts';
import type { Lms } from './lms.ts';

const locationLimit = 255;

/** What the LMS knows of the learner, and what this launch has added. It only ever gains. */
export class LearnerRecord {
  readonly learnerId: string;
  /** In review and browse mode. */
  readonly readOnly: boolean;
  /** False if the LMS holds data that this version cannot read, which is left as it is. */
  readonly carriesTicks: boolean;
  readonly #lessons: readonly PackagedLesson[];
  readonly #subjects: readonly string[];
  readonly #storedStatus: string;
  readonly #storedScore: number;
  /** Of subjects that this package lacks. A later package may have them again. */
  readonly #otherCodes: readonly string[];
  readonly #ticked: Set<string>;
  #place: string;

  /** Throws if anything cannot be read: writing on a guess could erase what the LMS holds. */
  constructor(lms: Pick<Lms, 'get'>, lessons: readonly PackagedLesson[]) {
    this.learnerId = lms.get('cmi.core.student_id');
    this.readOnly = ['review', 'browse'].includes(lms.get('cmi.core.lesson_mode'));
    this.#storedStatus = lms.get('cmi.core.lesson_status');
    this.#storedScore = Number(lms.get('cmi.core.score.raw')) || 0;
    this.#place = lms.get('cmi.core.lesson_location');
    const codes = readSuspendData(lms.get('cmi.suspend_data'));

    this.carriesTicks = codes !== undefined;
    this.#lessons = lessons;
    this.#subjects = tickSubjects(lessons);
    const stored = new Set(codes);
    this.#ticked = new Set(this.#subjects.filter((it) => stored.has(tickCode(it))));
    for (const code of this.#ownCodes()) stored.delete(code);
    this.#otherCodes = [...stored];
  }

  /** `<lesson slug>` or `<lesson slug>/<anchor>`, if this package has that lesson. */
  get place(): string | undefined {
    const [slug] = this.#place.split('/');
    return this.#lessons.some((it) => it.slug === slug) ? this.#place : undefined;
  }

  moveTo(slug: string, anchor: string): void {
    const exact = anchor && `${slug}/${encodeURIComponent(anchor)}`;
    this.#place = exact && exact.length <= locationLimit ? exact : slug;
  }

  /** They are dated 0, because the LMS keeps no dates. */
  ticks(): Entry[] {
    return [...this.#ticked].map((subject) => ({
      kind: subject.includes('/') ? 'tick' : 'visit',
      subject,
      at: 0,
    }));
  }

  addWork(entries: readonly Entry[]): void {
    for (const lesson of this.#lessons) {
      const isRead = lesson.exercises.length === 0 && summariseLesson(entries, lesson) === 'done';
      if (isRead) this.#ticked.add(lesson.slug);
      for (const exercise of lesson.exercises) {
        if (summariseExercise(entries, exercise).state === 'passed') this.#ticked.add(exercise.id);
      }
    }
  }

  /** What the LMS should hold, by the name of each element. */
  values(): Record<string, string> {
    return {
      'cmi.core.exit': 'suspend',
      ...(this.carriesTicks && {
        'cmi.suspend_data': writeSuspendData([...this.#ownCodes(), ...this.#otherCodes]),
      }),
      ...(this.place && { 'cmi.core.lesson_location': this.place }),
      ...this.#score(),
      // Last, because some systems close the attempt when they are told of completion.
      ...this.#status(),
    };
  }

  #ownCodes(): string[] {
    return [...this.#ticked].map(tickCode);
  }

  #score(): Record<string, string> {
    const exercises = this.#lessons.flatMap((lesson) => lesson.exercises);
    if (exercises.length === 0) return {};
    const passed = exercises.filter(({ id }) => this.#ticked.has(id)).length;
    const percent = Math.floor((100 * passed) / exercises.length);
    if (percent < this.#storedScore) return {};
    return {
      'cmi.core.score.min': '0',
      'cmi.core.score.max': '100',
      'cmi.core.score.raw': String(percent),
    };
  }

  #status(): Record<string, string> {
    const isDone = this.#ticked.size === this.#subjects.length;
    // An LMS with a pass mark sets `passed` and `failed` by itself.
    const kept = isDone ? ['passed', 'completed'] : ['passed', 'completed', 'failed'];
    if (kept.includes(this.#storedStatus)) return {};
    return { 'cmi.core.lesson_status': isDone ? 'completed' : 'incomplete' };
  }
}
