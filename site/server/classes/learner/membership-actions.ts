import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type { LearnerState, ResumeOffer } from '../../../shared/class-protocol/responses.ts';
import type { ClassContext } from '../class-context.ts';
import { announceDeparture, announceLearner } from '../live/announce.ts';
import { hashSecret, newId, newResumeCode, seal, unseal } from '../secrets.ts';
import type { StoredLearner } from '../storage/learner-table.ts';
import { deleteLearner, findMember, learnerState, memberOf } from './members.ts';

/** How a learner and their devices come and go. */
export class MembershipActions {
  readonly #context: ClassContext;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  async join(tokenHash: string, classId: string, name: string): Promise<LearnerState> {
    const { database, learners, devices, now } = this.#context;
    const added = await database.write(() => {
      const earlier = findMember(this.#context, tokenHash);
      if (earlier?.classId === classId) return undefined;
      if (earlier) throw new ClassError('invalid', 'That token is in use in another class.');

      this.#requireRoomForLearner(classId);
      this.#requireRoomForDevice(classId);
      let unique = name;
      for (let copy = 2; learners.isNameTaken(classId, unique); copy++) {
        unique = `${name} (${copy})`;
      }
      const id = newId();
      learners.add(classId, { id, name: unique, joinedAt: now() });
      devices.add(id, tokenHash);
      return learners.inClass(classId, id);
    });
    if (added) announceLearner(this.#context, added);
    return learnerState(this.#context, tokenHash);
  }

  /** Takes the token itself, because the code is stored sealed with it. */
  resumeCode(token: string): Promise<string> {
    const { database, devices, codePrefix } = this.#context;
    return database.write(() => {
      const { learner, device } = memberOf(this.#context, hashSecret(token));
      const sealed = devices.sealedCode(device);
      if (sealed) return unseal(sealed, token);
      const code = newResumeCode(codePrefix);
      devices.addResumeCode(learner.id, hashSecret(code));
      devices.setSealedCode(device, seal(code, token));
      return code;
    });
  }

  offer(code: string): ResumeOffer {
    const { classId, learner } = this.#ownerOf(code);
    return { class: this.#context.classes.find('id', classId)!.state, name: learner.name };
  }

  async resume(token: string, code: string): Promise<LearnerState> {
    const { database, devices, limits, tabs } = this.#context;
    const tokenHash = hashSecret(token);
    const { classId, learner } = await database.write(() => {
      const owner = this.#ownerOf(code);
      const { id } = owner.learner;
      const earlier = findMember(this.#context, tokenHash);
      if (earlier?.learner.id === id) return owner;
      if (earlier) throw new ClassError('invalid', 'That token is in use by another learner.');

      this.#requireRoomForDevice(owner.classId);
      devices.add(id, tokenHash);
      devices.setSealedCode(tokenHash, seal(code, token));
      const oldest = devices.allOf(id).slice(0, -limits.devicesOfLearner);
      devices.revoke(owner.classId, oldest, 'signed-out');
      return owner;
    });
    tabs.wakeLearner(classId, learner.id);
    return learnerState(this.#context, tokenHash);
  }

  async signOut(tokenHash: string): Promise<void> {
    const { database, devices, tabs } = this.#context;
    const { classId, learner } = await database.write(() => {
      const member = memberOf(this.#context, tokenHash);
      devices.revoke(member.classId, [tokenHash], 'signed-out');
      return member;
    });
    tabs.wakeLearner(classId, learner.id);
  }

  async leave(tokenHash: string): Promise<void> {
    const gone = await this.#context.database.erase(() => {
      const member = memberOf(this.#context, tokenHash);
      deleteLearner(this.#context, member, 'left');
      return member;
    });
    announceDeparture(this.#context, gone);
  }

  #ownerOf(code: string): StoredLearner {
    const owner = this.#context.learners.withResumeCode(hashSecret(code));
    if (owner) return owner;
    const message = 'Nobody has that resume code. Check it, or ask your instructor for a new one.';
    throw new ClassError('unknown-code', message);
  }

  #requireRoomForLearner(classId: string): void {
    const { classes, learners, limits } = this.#context;
    if (!classes.find('id', classId)?.state.joiningOpen) {
      throw new ClassError('joining-closed', 'The instructor has closed this class to newcomers.');
    }
    if (learners.countInClass(classId) >= limits.learnersInClass) {
      const message = `This class is full: it holds ${limits.learnersInClass} learners.`;
      throw new ClassError('full', message);
    }
  }

  #requireRoomForDevice(classId: string): void {
    const { devices, limits } = this.#context;
    if (devices.countInClass(classId) >= limits.joinsInClass) {
      throw new ClassError('full', `A class can be joined ${limits.joinsInClass} times in all.`);
    }
  }
}
