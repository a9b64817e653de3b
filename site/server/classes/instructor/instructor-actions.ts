import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import { nextSequence } from '../../../shared/class-protocol/reports.ts';
import type { ClassChange } from '../../../shared/class-protocol/requests.ts';
import type { InstructorClass, LatestWork } from '../../../shared/class-protocol/responses.ts';
import { classOfKey, toInstructorClass, type ClassContext } from '../class-context.ts';
import { hashCode } from '../hash-code.ts';
import type { StoredClass } from '../storage/class-table.ts';
import { classCsv } from './class-csv.ts';
import { learnersWithProgress } from './class-views.ts';
import { codeZip } from './code-zip.ts';
import { runVote } from './run-vote.ts';

/** What an instructor can do with the class as a whole. */
export class InstructorActions {
  readonly #context: ClassContext;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  authenticate(keyHash: string): StoredClass {
    return classOfKey(this.#context, keyHash);
  }

  csv(keyHash: string): string {
    const { id, lessons } = this.authenticate(keyHash).state;
    const learners = learnersWithProgress(this.#context, id);
    return classCsv(learners, this.#context.catalog.exercisesOf(lessons));
  }

  codeZip(keyHash: string): ReadableStream<Uint8Array> {
    const { learners, progress } = this.#context;
    const all = learners.allInClass(this.authenticate(keyHash).state.id);
    return codeZip(all.map(({ id, name }) => ({ name, read: () => progress.savedSince(id, 0) })));
  }

  latestWork(keyHash: string, learnerId: string, exercise: string | undefined): LatestWork {
    const { learners, progress } = this.#context;
    const inClass = learners.inClass(this.authenticate(keyHash).state.id, learnerId);
    const latest = inClass && progress.latestWork(learnerId, exercise);
    if (!latest) throw new ClassError('not-found', 'That learner has shared no such work here.');
    return latest.work ? { ...latest, codeHash: hashCode(latest.work.files) } : latest;
  }

  async change(keyHash: string, change: ClassChange): Promise<InstructorClass> {
    const { database, classes, feed, tabs } = this.#context;
    const changed = await database.write(() => {
      const stored = this.#changed(this.authenticate(keyHash), change);
      const { id } = stored.state;
      classes.update(stored);
      if (change.vote) runVote(this.#context, id, change.vote);
      if (change.spotlight) this.#project(keyHash, id, change.spotlight);
      if (change.spotlight === null) classes.clearSpotlight(id);
      return toInstructorClass(this.#context, stored);
    });
    feed.publish(changed.id, { type: 'class', class: changed });
    feed.touch(changed.id, 'class', 'votes');
    tabs.wakeClass(changed.id);
    return changed;
  }

  async deleteClass(keyHash: string): Promise<void> {
    const { database, classes, feed, tabs, voteCache } = this.#context;
    const classId = await database.erase(() => {
      const { id } = this.authenticate(keyHash).state;
      classes.delete(id);
      return id;
    });
    feed.publish(classId, { type: 'deleted' });
    feed.end(classId);
    tabs.forgetClass(classId);
    voteCache.forget(classId);
  }

  #project(keyHash: string, classId: string, chosen: NonNullable<ClassChange['spotlight']>): void {
    const { learnerId, exercise } = chosen;
    const { work, codeHash } = this.latestWork(keyHash, learnerId, exercise);
    if (!work) throw new ClassError('not-found', 'That learner has shared no code for it.');
    if (chosen.codeHash !== undefined && chosen.codeHash !== codeHash) {
      throw new ClassError('out-of-date', 'The code has changed. Look at the newer work first.');
    }
    this.#context.classes.setSpotlight(classId, learnerId, { exercise, work });
  }

  #changed(stored: StoredClass, change: ClassChange): StoredClass {
    const { lesson, announcement: text } = change;
    if (change.version !== stored.state.version) {
      throw new ClassError('out-of-date', 'The class has changed since. Look, and try again.');
    }
    if (lesson && !stored.state.lessons.includes(lesson)) {
      throw new ClassError('invalid', `The lesson "${lesson}" is not in this class's track.`);
    }
    const version = change.version + 1;
    const newPointer = lesson ? { lesson, version } : null;
    const sentAt = nextSequence(stored.announcement?.sentAt ?? 0, this.#context.now());
    const newAnnouncement = text ? { text, sentAt } : null;
    return {
      ...stored,
      announcement: text === undefined ? stored.announcement : newAnnouncement,
      state: {
        ...stored.state,
        version,
        pointer: lesson === undefined ? stored.state.pointer : newPointer,
        solutionsHeld: change.solutionsHeld ?? stored.state.solutionsHeld,
        joiningOpen: change.joiningOpen ?? stored.state.joiningOpen,
      },
    };
  }
}
