import { ClassError } from '../../shared/class-protocol/class-error.ts';
import type { NewClass } from '../../shared/class-protocol/requests.ts';
import type { ClassAccess, InstructorClass } from '../../shared/class-protocol/responses.ts';
import { newSecret } from '../../shared/class-protocol/secret.ts';
import { toInstructorClass, type ClassContext } from './class-context.ts';
import { hashSecret, newId, newJoinCode } from './secrets.ts';
import type { StoredClass } from './storage/class-table.ts';

/** What the holder of the operator key can do. */
export class OperatorActions {
  readonly #context: ClassContext;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  list(): InstructorClass[] {
    return this.#context.classes.all().map((stored) => toInstructorClass(this.#context, stored));
  }

  create({ title, track }: NewClass): Promise<ClassAccess> {
    const { database, classes, catalog, limits, now } = this.#context;
    const lessons = catalog.lessonsOfTrack(track);
    const instructorKey = newSecret();
    return database.write(() => {
      if (classes.all().length >= limits.classes) {
        throw new ClassError(
          'full',
          `A server holds ${limits.classes} classes. Delete an old one.`,
        );
      }
      const settings = { version: 1, pointer: null, solutionsHeld: false, joiningOpen: true };
      const stored: StoredClass = {
        state: { id: newId(), title, track, lessons, ...settings },
        invitation: { code: this.#unusedCode(), pass: newSecret() },
        createdAt: now(),
        announcement: null,
      };
      classes.add(stored, hashSecret(instructorKey));
      return { class: toInstructorClass(this.#context, stored), instructorKey };
    });
  }

  async replaceInstructorKey(classId: string): Promise<ClassAccess> {
    const { database, classes, feed } = this.#context;
    const instructorKey = newSecret();
    const stored = await database.write(() => {
      classes.setKeyHash(classId, hashSecret(instructorKey));
      return classes.find('id', classId);
    });
    if (!stored) throw new ClassError('not-found', 'There is no such class.');
    feed.end(classId);
    return { class: toInstructorClass(this.#context, stored), instructorKey };
  }

  #unusedCode(): string {
    const code = newJoinCode(this.#context.codePrefix);
    return this.#context.classes.find('code', code) ? this.#unusedCode() : code;
  }
}
