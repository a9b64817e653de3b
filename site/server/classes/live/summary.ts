import type { Topic } from './dashboard-feed.ts';

/** For each field: the topic that it depends on, and how to work it out. */
export type Readers<Fields> = {
  readonly [Name in keyof Fields]: readonly [Topic, () => Fields[Name]];
};

/** Figures about a class. It remembers what one stream was sent, and gives only what differs. */
export class Summary<Fields> {
  readonly #readers: Readers<Fields>;
  readonly #sent = new Map<keyof Fields, string>();
  readonly #touched = new Set<Topic>();

  constructor(readers: Readers<Fields>) {
    this.#readers = readers;
  }

  touch(changed: readonly Topic[]): void {
    for (const topic of changed) this.#touched.add(topic);
  }

  /** Call it first. */
  whole(): Fields {
    return this.#read(() => true) as Fields;
  }

  /** Undefined if there are none. */
  changes(): Partial<Fields> | undefined {
    const fields = this.#read((topic) => this.#touched.has(topic));
    this.#touched.clear();
    return Object.keys(fields).length > 0 ? fields : undefined;
  }

  #read(isWanted: (topic: Topic) => boolean): Partial<Fields> {
    const fields: Partial<Fields> = {};
    for (const name of Object.keys(this.#readers) as (keyof Fields)[]) {
      const [topic, read] = this.#readers[name];
      if (!isWanted(topic)) continue;
      const value = read();
      const json = JSON.stringify(value);
      if (json !== this.#sent.get(name)) fields[name] = value;
      this.#sent.set(name, json);
    }
    return fields;
  }
}
