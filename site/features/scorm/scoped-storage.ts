import type { KeyValueStorage } from '../../ui/prefixed-storage.ts';

/** Ends in a character that an id cannot hold, so no learner's prefix begins with another's. */
export function learnerPrefix(trackSlug: string, learnerId: string): string {
  return `di-lab:scorm:${trackSlug}:${encodeURIComponent(learnerId)}:`;
}

/**
 * A view of the keys under one prefix, as if they were all of the storage.
 * It lists them only once, so take a new view for each use.
 */
export function scopedStorage(storage: KeyValueStorage, prefix: string): KeyValueStorage {
  let listed: string[] | undefined;
  const keys = (): string[] =>
    (listed ??= Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length)));
  return {
    get length() {
      return keys().length;
    },
    key: (index) => keys()[index] ?? null,
    getItem: (key) => storage.getItem(prefix + key),
    setItem: (key, text) => storage.setItem(prefix + key, text),
    removeItem: (key) => storage.removeItem(prefix + key),
  };
}
