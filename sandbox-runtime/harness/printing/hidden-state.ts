// Node's console asks the engine what a proxy or an iterator holds. A script cannot ask, so the
// harness notes these objects as they are made.
import { proxyTargets } from '../../trace/reflection.ts';

type Collection = Map<unknown, unknown> | Set<unknown>;

interface Cursor {
  readonly isEntries: boolean;
  /** A second iterator, kept at the same position. Printing uses up this one. */
  twin: Iterator<unknown>;
  readonly source: Collection;
  iterate(this: Collection): Iterator<unknown>;
  next(this: Iterator<unknown>): IteratorResult<unknown>;
}

/** Returns the object that it is given, so that a subclass adds its private fields to that object. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/** Keeps a cursor in a private field of the iterator. A WeakMap is far slower for so many keys. */
class Cursors extends Given {
  readonly #cursor: Cursor;

  constructor(iterator: object, cursor: Cursor) {
    super(iterator);
    this.#cursor = cursor;
  }

  static of(iterator: object): Cursor | undefined {
    return #cursor in iterator ? iterator.#cursor : undefined;
  }
}

let isRecording = false;

/** Call before learner code runs. */
export function recordHiddenState(): void {
  if (isRecording) return;
  isRecording = true;
  recordProxies();
  recordIterators(Map.prototype);
  recordIterators(Set.prototype);
}

function recordProxies(): void {
  const NativeProxy = Proxy;
  const { revocable } = NativeProxy;
  NativeProxy.revocable = <T extends object>(target: T, handler: ProxyHandler<T>) => {
    const result = revocable(target, handler);
    proxyTargets.set(result.proxy, target);
    return result;
  };
  globalThis.Proxy = new NativeProxy(NativeProxy, {
    construct(_, [target, handler]: [object, object]) {
      const proxy = new NativeProxy(target, handler);
      proxyTargets.set(proxy, target);
      return proxy;
    },
  });
}

/** `[Symbol.iterator]` is left alone, so a plain `for…of` records nothing. */
function recordIterators(prototype: Collection): void {
  const sample = prototype === Map.prototype ? new Map() : new Set();
  const iteratorPrototype: Iterator<unknown> = Object.getPrototypeOf(sample.keys());
  const { next } = iteratorPrototype;
  Object.assign(iteratorPrototype, {
    next(this: Iterator<unknown>) {
      const cursor = Cursors.of(this);
      if (cursor) next.call(cursor.twin);
      return next.call(this);
    },
  });
  for (const name of ['keys', 'values', 'entries'] as const) {
    const iterate: (this: Collection) => Iterator<unknown> = prototype[name];
    Object.assign(prototype, {
      [name](this: Collection) {
        const twin = iterate.call(this);
        const cursor = { isEntries: name === 'entries', twin, source: this, iterate, next };
        return new Cursors(iterate.call(this), cursor);
      },
    });
  }
}

/** What an iterator over a Map or a Set has yet to give. It does not advance the iterator. */
export function peekIterator(value: object): { items: unknown[]; isEntries: boolean } | undefined {
  const cursor = Cursors.of(value);
  if (!cursor) return undefined;
  const drain = (iterator: Iterator<unknown>): unknown[] => [
    ...{ [Symbol.iterator]: () => ({ next: () => cursor.next.call(iterator) }) },
  ];
  const items = drain(cursor.twin);
  if (items.length > 0) {
    const position = drain(cursor.iterate.call(cursor.source)).length - items.length;
    cursor.twin = cursor.iterate.call(cursor.source);
    for (let step = 0; step < position; step++) cursor.next.call(cursor.twin);
  }
  return { items, isEntries: cursor.isEntries };
}

export function isRevokedProxy(value: object): boolean {
  try {
    // The one operation that fails on a revoked proxy and runs no trap on any other.
    Array.isArray(value);
    return false;
  } catch {
    return true;
  }
}
