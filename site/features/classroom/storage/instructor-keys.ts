import type { StorageFailure, PrefixedStorage } from '../../../ui/prefixed-storage.ts';
import { count, shape, text } from '../../../shared/type-guards.ts';
import type { ClassAccess } from '../../../shared/class-protocol/responses.ts';
import { readVersioned, writeVersioned } from './versioned.ts';

export interface SavedClass {
  readonly id: string;
  readonly title: string;
  readonly createdAt: number;
  readonly serverUrl: string;
  readonly instructorKey: string;
}

const isSavedClass = shape({
  id: text,
  title: text,
  createdAt: count,
  serverUrl: text,
  instructorKey: text,
});

export function toSavedClass(serverUrl: string, access: ClassAccess): SavedClass {
  const { id, title, createdAt } = access.class;
  return { id, title, createdAt, serverUrl, instructorKey: access.instructorKey };
}

/** The instructor keys that this browser holds, a record for each class. */
export class InstructorKeyStore {
  readonly #storage: PrefixedStorage;

  constructor(storage: PrefixedStorage) {
    this.#storage = storage;
  }

  /** Newest first. */
  all(): SavedClass[] {
    return [...(this.#storage.readAll()?.values() ?? [])]
      .flatMap((stored) => readVersioned<SavedClass>(stored, 1, isSavedClass) ?? [])
      .sort((a, b) => b.createdAt - a.createdAt);
  }

  save(saved: SavedClass): StorageFailure | undefined {
    return this.#storage.write(saved.id, writeVersioned(1, saved));
  }

  forget(id: string): void {
    this.#storage.write(id, undefined);
  }
}
