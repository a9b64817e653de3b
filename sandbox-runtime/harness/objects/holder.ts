import type { Injection } from '../../protocol/frame.ts';
import type { LinkOrigin } from '../../trace/object-graph.ts';
import { hasMethods, type Collaborator, type ObjectReader } from './object-reader.ts';

const maxLooks = 400;

interface Arrival {
  readonly how: LinkOrigin;
  readonly method?: string;
}

export interface Holding extends Arrival {
  readonly held: Collaborator;
  readonly field?: string;
  readonly released: boolean;
}

/**
 * Works out how one instance came by what it holds, without wrapping it. It looks at the fields
 * when the instance's own code starts and when that code stops. What is new at a start was set from
 * outside. What is new at a stop was an argument, or else the instance got it for itself.
 */
export class Holder {
  readonly #self: object;
  readonly #reader: ObjectReader;
  readonly #arrivals = new Map<object, Arrival>();
  /** Arguments that are worth showing even if no field keeps them. */
  readonly #passed = new Map<object, Holding[]>();
  /** By field, all that has been in it. `undefined` marks a function that is a method of its own. */
  readonly #fields = new Map<string, Map<object, Holding | undefined>>();
  readonly #initialValues = new Set<unknown>();
  /** How many calls of its own code are running. */
  #depth = 0;
  #looksLeft = maxLooks;

  constructor(self: object, reader: ObjectReader) {
    this.#self = self;
    this.#reader = reader;
  }

  get exhausted(): boolean {
    return this.#looksLeft <= 0 || this.#reader.exhausted;
  }

  enter(): void {
    if (this.#depth++ === 0) this.#look('outside');
  }

  /** Its own code goes on, after `super()` or `await`. That code may already have set a field. */
  resume(): void {
    this.#depth++;
  }

  /** `wasRunning` is false if the call ends straight after an `await`, with no `resume` between. */
  leave(wasRunning: boolean): void {
    if (wasRunning) this.#depth--;
    if (this.#depth === 0) this.#look('inside');
  }

  received(how: Injection, name: string, values: readonly unknown[]): void {
    // What an object passes to its own methods is no injection.
    if ((this.#depth > 1 && how !== 'constructor') || this.exhausted) return;
    const arrival = { how, method: how === 'method' ? name : undefined };
    for (const held of values.flatMap((value) => this.#reader.collaboratorsIn(value))) {
      for (const { value } of [held, ...this.#reader.bundledIn(held)])
        this.#arrivals.set(value, arrival);
      const earlier = this.#passed.get(held.value) ?? [];
      const isRepeat = earlier.some((it) => it.how === how && it.method === arrival.method);
      if (isRepeat || !isDependency(held, how)) continue;
      this.#passed.set(held.value, [...earlier, { ...arrival, held, released: false }]);
    }
  }

  /** A field's initial value is stored only after its code has stopped. */
  initialized(value: unknown): void {
    this.#initialValues.add(value);
  }

  holdings(): Holding[] {
    const present = this.exhausted
      ? undefined
      : new Map([...this.#fields.keys()].map((field) => [field, new Set<object>()]));
    this.#look(this.#depth === 0 ? 'outside' : 'inside', present);
    const kept = [...this.#fields].flatMap(([field, values]) =>
      [...values].flatMap(([value, holding]) =>
        holding ? [{ ...holding, released: present?.get(field)?.has(value) === false }] : [],
      ),
    );
    const isKept = ({ held, how, method }: Holding): boolean =>
      kept.some((it) => it.held.value === held.value && it.how === how && it.method === method);
    return [...kept, ...[...this.#passed.values()].flat().filter((it) => !isKept(it))];
  }

  /** @param present Gets what each of its fields has now. */
  #look(side: 'inside' | 'outside', present?: Map<string, Set<object>>): void {
    if (this.exhausted) return;
    this.#looksLeft--;
    for (const [field, value] of this.#reader.fieldsOf(this.#self)) {
      const known = this.#fields.get(field);
      const seen = known ?? new Map<object, Holding | undefined>();
      this.#fields.set(field, seen);
      const isOwnWork = side === 'inside' || (!known && this.#initialValues.has(value));
      for (const held of this.#reader.collaboratorsIn(value)) {
        present?.get(field)?.add(held.value);
        if (seen.has(held.value) || held.value === this.#self) continue;
        const arrival = isOwnWork ? this.#arrivals.get(held.value) : { how: 'property' as const };
        const isMethod = held.kind === 'function' && (isOwnWork ? !arrival : !known);
        const holding: Holding = { how: 'fetched', ...arrival, held, field, released: false };
        seen.set(held.value, isMethod ? undefined : holding);
      }
    }
  }
}

/** A method is also given data, callbacks and requests, which would bury what it depends on. */
function isDependency({ kind, value }: Collaborator, how: Injection): boolean {
  if (how !== 'method') return true;
  return kind === 'plain' || (kind === 'instance' && hasMethods(value));
}
