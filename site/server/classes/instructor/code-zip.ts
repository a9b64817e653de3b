import { setImmediate as nextTurn } from 'node:timers/promises';
import { deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough, zipSync } from 'fflate';
import type { SavedCode, SavedExercise } from '../../../shared/class-protocol/saved-work.ts';
import { safePaths } from './safe-paths.ts';

export interface Author {
  readonly name: string;
  readonly read: () => readonly SavedExercise[];
}

/** A zip counts its files in 16 bits. This leaves room for one more for each learner. */
const maxEntries = 60_000;
/** No workspace comes near these. Code that is past one is written as a single JSON file. */
const maxFilesInFolder = 100;
const maxPathCharacters = 200;

/**
 * Everyone's code, read one learner at a time as the download goes on. Learners whose files no
 * longer fit into the zip get a zip of their own inside it.
 */
export function codeZip(
  authors: readonly Author[],
  entryLimit = maxEntries,
): ReadableStream<Uint8Array> {
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    const written: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      written.push(chunk);
    });
    const pathOf = safePaths();
    let entries = 0;
    const add = (path: string, bytes: Uint8Array): void => {
      const file = new DeflatedFile(path);
      zip.add(file);
      file.push(bytes, true);
      entries++;
    };

    for (const { name, read } of authors) {
      const files = filesOf(read());
      if (entries + files.length <= entryLimit) {
        const folder = pathOf([name]);
        for (const [path, bytes] of files) add(`${folder}/${path}`, bytes);
      } else {
        add(pathOf([`${name}.zip`]), zipSync(Object.fromEntries(files), { level: 0 }));
      }
      if (written.length > 0) yield Buffer.concat(written.splice(0));
      await nextTurn();
    }
    zip.end();
    yield Buffer.concat(written);
  }
  const source = chunks();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

function filesOf(exercises: readonly SavedExercise[]): [string, Uint8Array][] {
  const pathOf = safePaths();
  const folder = (parents: string[], code: SavedCode | null): [string, Uint8Array][] => {
    const files = Object.entries(code?.files ?? {});
    const isOrdinary =
      files.length <= maxFilesInFolder && files.every(([path]) => path.length <= maxPathCharacters);
    const listed = isOrdinary ? files : [['files.json', JSON.stringify(code?.files)] as const];
    return listed.map(([path, text]) => [
      pathOf([...parents, ...path.split('/')]),
      Buffer.from(text),
    ]);
  };
  return exercises.flatMap(({ exercise, draft, pass, earlier }) => [
    ...folder([...exercise.split('/'), 'latest'], draft),
    ...folder([...exercise.split('/'), 'passed'], pass),
    ...earlier.flatMap((code, index) =>
      folder([...exercise.split('/'), `earlier-${index + 1}`], code),
    ),
  ]);
}

/** fflate's own `ZipDeflate` would keep each file's compressor in memory until the zip ends. */
class DeflatedFile extends ZipPassThrough {
  override compression = 8;

  protected override process(chunk: Uint8Array, final: boolean): void {
    this.ondata(null, deflateRawSync(chunk), final);
  }
}
