import { classNameOf } from '../../container/names.ts';
import { Provider } from '../../container/provider.ts';
import type { ObjectKind } from '../../trace/object-graph.ts';
import {
  dataProperty,
  declaredName,
  isInstance,
  isObject,
  prototypesOf,
  unwrapProxy,
} from '../../trace/reflection.ts';

type PrivateReader = (target: object) => Record<string, unknown>;

/** Something with behaviour, as opposed to data. */
export interface Collaborator {
  readonly value: object;
  readonly kind: ObjectKind;
  readonly className: string;
}

const maxItems = 50;
const maxDepth = 3;
const maxReads = 200_000;

/** Standard classes that some engine or polyfill writes in JavaScript. The rest are native code. */
const scriptedBuiltIns = new Set(
  `AbortController AbortSignal AsyncDisposableStack CustomEvent DOMException DisposableStack Event
  EventTarget Headers Iterator Promise Request Response TextDecoder TextEncoder URL
  URLSearchParams`.split(/\s+/),
);
const functionText = Function.prototype.toString;
const mapEntries = Map.prototype[Symbol.iterator];
const setValues = Set.prototype[Symbol.iterator];

/** Finds collaborators in fields and arguments. It runs no getter and no proxy trap. */
export class ObjectReader {
  readonly #privateReaders = new WeakMap<object, PrivateReader>();
  readonly #isBuiltIn = new WeakMap<object, boolean>();
  readonly #isLearners: (value: object) => boolean;
  #readsLeft = maxReads;

  constructor(isLearners: (value: object) => boolean) {
    this.#isLearners = isLearners;
  }

  get exhausted(): boolean {
    return this.#readsLeft < 0;
  }

  notePrivateFields(type: object, read: PrivateReader): void {
    this.#privateReaders.set(dataProperty(type, 'prototype') as object, read);
  }

  fieldsOf(instance: object): [name: string, value: unknown][] {
    const fields = this.#properties(instance);
    for (const prototype of prototypesOf(instance)) {
      const read = this.#privateReaders.get(prototype);
      if (read) fields.push(...Object.entries(read(instance)));
    }
    return fields;
  }

  /** The value itself, or else those in it, if it is a collection or plain data. */
  collaboratorsIn(given: unknown, depth = 0): Collaborator[] {
    if (!isObject(given) || this.#readsLeft-- < 0) return [];
    const value = unwrapProxy(given);
    const found = this.#asCollaborator(value);
    if (found) return [found];
    if (depth === maxDepth) return [];
    return this.#contentsOf(value).flatMap((item) => this.collaboratorsIn(item, depth + 1));
  }

  /** A plain object with a function among its values may only be a bundle of arguments. */
  bundledIn({ value, kind }: Collaborator): Collaborator[] {
    if (kind !== 'plain') return [];
    return this.#contentsOf(value).flatMap((item) => this.collaboratorsIn(item, 1));
  }

  #asCollaborator(value: object): Collaborator | undefined {
    if (typeof value === 'function') {
      const className = `${declaredName(value) || 'function'}()`;
      return isMethod(value) ? { value, kind: 'function', className } : undefined;
    }
    if (this.#isLearners(value)) return { value, kind: 'instance', className: nameOf(value) };
    if (isPlain(value)) {
      const methods = this.#properties(value).flatMap(([key, it]) => (isMethod(it) ? [key] : []));
      // Libraries keep hooks under symbols, whose names say nothing about the object.
      const named = methods.filter((key) => !key.startsWith('Symbol('));
      const shown = named.slice(0, 2);
      if (shown.length < methods.length) shown.push('…');
      const className = `{ ${shown.join(', ')} }`;
      return methods.length > 0 ? { value, kind: 'plain', className } : undefined;
    }
    if (this.#isStandard(value) || isInstance(value, Error)) return undefined;
    return { value, kind: 'library', className: nameOf(value) };
  }

  #isStandard(value: object): boolean {
    const type = unwrapProxy(dataProperty(Object.getPrototypeOf(value), 'constructor'));
    if (typeof type !== 'function') return true;
    const isBuiltIn =
      this.#isBuiltIn.get(type) ??
      (scriptedBuiltIns.has(declaredName(type)) ||
        /\[native code\]\s*\}\s*$/.test(functionText.call(type)));
    this.#isBuiltIn.set(type, isBuiltIn);
    return isBuiltIn;
  }

  #contentsOf(value: object): unknown[] {
    if (Array.isArray(value)) {
      const items: unknown[] = [];
      for (let index = 0; index < value.length && index < maxItems; index++)
        items.push(Object.getOwnPropertyDescriptor(value, index)?.value);
      return items;
    }
    if (isPlain(value)) return this.#properties(value).map(([, item]) => item);
    try {
      if (isInstance(value, Map)) return firstOf(mapEntries.call(value)).map(([, item]) => item);
      if (isInstance(value, Set)) return firstOf(setValues.call(value));
    } catch {
      // It only inherits from one.
    }
    return [];
  }

  #properties(value: object): [string, unknown][] {
    const keys = Reflect.ownKeys(value);
    this.#readsLeft -= keys.length;
    return keys
      .slice(0, maxItems)
      .map((key) => [String(key), Object.getOwnPropertyDescriptor(value, key)?.value]);
  }
}

export function nameOf(instance: object): string {
  return isInstance(instance, Provider)
    ? 'ServiceProvider'
    : (classNameOf(instance) ?? 'anonymous');
}

/** False for an instance that is only data, such as an order. */
export function hasMethods(instance: object): boolean {
  return [instance, ...prototypesOf(instance)].some(
    (holder) =>
      holder !== Object.prototype &&
      Reflect.ownKeys(holder)
        .slice(0, maxItems)
        .some((key) => key !== 'constructor' && isMethod(dataProperty(holder, key))),
  );
}

/** Any function but a class. */
function isMethod(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  return Object.getOwnPropertyDescriptor(unwrapProxy(value), 'prototype')?.writable !== false;
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

function firstOf<T>(items: Iterable<T>): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === maxItems) break;
  return first;
}
