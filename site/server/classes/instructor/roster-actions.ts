import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import { nextSequence } from '../../../shared/class-protocol/reports.ts';
import type { LearnerChange } from '../../../shared/class-protocol/requests.ts';
import type { Learner } from '../../../shared/class-protocol/responses.ts';
import { classOfKey, type ClassContext } from '../class-context.ts';
import { deleteLearner } from '../learner/members.ts';
import { announceDeparture, announceLearner } from '../live/announce.ts';
import { hashSecret, newResumeCode } from '../secrets.ts';
import type { StoredLearner } from '../storage/learner-table.ts';
import { mergeLearners } from './merge-learners.ts';

/** What an instructor can do with one learner of the class. */
export class RosterActions {
  readonly #context: ClassContext;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  async change(keyHash: string, learnerId: string, change: LearnerChange): Promise<Learner> {
    const { database, learners, now } = this.#context;
    const changed = await database.write(() => {
      const next = this.#nextVersion(keyHash, learnerId, change.version);
      const { name = next.learner.name, reply: text } = change;
      if (name !== next.learner.name && learners.isNameTaken(next.classId, name)) {
        throw new ClassError(
          'invalid',
          `Another learner is called ${name}. Merge them, or choose another name.`,
        );
      }
      const sentAt = nextSequence(next.learner.reply?.sentAt ?? 0, now());
      const reply = text ? { text, sentAt } : next.learner.reply;
      const stored = { ...next, learner: { ...next.learner, name, reply } };
      learners.update(stored);
      return stored;
    });
    announceLearner(this.#context, changed);
    return changed.learner;
  }

  async reissueResumeCode(keyHash: string, learnerId: string, version: number): Promise<string> {
    const { database, learners, devices, codePrefix } = this.#context;
    const code = newResumeCode(codePrefix);
    const changed = await database.write(() => {
      const stored = this.#nextVersion(keyHash, learnerId, version);
      learners.update(stored);
      devices.revoke(stored.classId, devices.allOf(learnerId), 'signed-out');
      devices.deleteResumeCodes(learnerId);
      devices.addResumeCode(learnerId, hashSecret(code));
      return stored;
    });
    announceLearner(this.#context, changed);
    return code;
  }

  async merge(keyHash: string, learnerId: string, duplicateId: string): Promise<void> {
    const { database, progress, feed } = this.#context;
    if (learnerId === duplicateId)
      throw new ClassError('invalid', 'Choose two different learners.');
    const done = await database.erase(() => {
      const kept = this.#require(keyHash, learnerId);
      const duplicate = this.#find(keyHash, duplicateId);
      return duplicate && { duplicate, merged: mergeLearners(this.#context, kept, duplicate) };
    });
    if (!done) return;
    announceLearner(this.#context, done.merged);
    const exercises = progress.allOf(learnerId);
    feed.publish(done.merged.classId, { type: 'progress', learnerId, exercises });
    announceDeparture(this.#context, done.duplicate);
  }

  async resolveHelp(keyHash: string, learnerId: string, sequence: number): Promise<void> {
    const { database, learners } = this.#context;
    const resolved = await database.write(() => {
      const stored = this.#find(keyHash, learnerId);
      if (stored?.learner.help?.sequence !== sequence) return undefined;
      const changed = { ...stored, learner: { ...stored.learner, help: null } };
      learners.update(changed);
      return changed;
    });
    if (resolved) announceLearner(this.#context, resolved);
  }

  async remove(keyHash: string, learnerId: string): Promise<void> {
    const removed = await this.#context.database.erase(() => {
      const stored = this.#find(keyHash, learnerId);
      if (stored) deleteLearner(this.#context, stored, 'removed');
      return stored;
    });
    if (removed) announceDeparture(this.#context, removed);
  }

  #find(keyHash: string, learnerId: string): StoredLearner | undefined {
    return this.#context.learners.inClass(classOfKey(this.#context, keyHash).state.id, learnerId);
  }

  #require(keyHash: string, learnerId: string): StoredLearner {
    const stored = this.#find(keyHash, learnerId);
    if (stored) return stored;
    throw new ClassError('not-found', 'That learner is not in this class.');
  }

  #nextVersion(keyHash: string, learnerId: string, version: number): StoredLearner {
    const stored = this.#require(keyHash, learnerId);
    if (stored.learner.version !== version) {
      throw new ClassError('out-of-date', 'The learner has changed since. Look, and try again.');
    }
    return { ...stored, learner: { ...stored.learner, version: version + 1 } };
  }
}
