import { ClassError } from '../../shared/class-protocol/class-error.ts';
import type { Question } from '../../shared/class-protocol/votes.ts';
import type { Catalog, CatalogExercise, PublishedWorkbench } from '../../shared/catalog.ts';
import type { SiteFolder } from '../static/site-folder.ts';

export interface Prediction {
  readonly lesson: string;
  readonly question: Question;
  readonly correct: number;
}

/** Looks up the site's tracks, exercises and predictions. */
export class CatalogIndex {
  readonly #catalog: Catalog;
  readonly #exercisesByLesson: ReadonlyMap<string, readonly CatalogExercise[]>;
  readonly #lessonByExercise: ReadonlyMap<string, string>;
  readonly #predictions: ReadonlyMap<string, Prediction>;

  private constructor(catalog: Catalog, predictions: readonly Prediction[]) {
    this.#catalog = catalog;
    this.#exercisesByLesson = new Map(catalog.lessons.map((one) => [one.slug, one.exercises]));
    this.#lessonByExercise = new Map(
      catalog.lessons.flatMap(({ slug, exercises }) => exercises.map(({ id }) => [id, slug])),
    );
    this.#predictions = new Map(predictions.map((one) => [one.question.prediction, one]));
  }

  static async read(site: Pick<SiteFolder, 'readJson'>): Promise<CatalogIndex> {
    const empty = { modules: [], lessons: [], tracks: [] };
    const catalog = ((await site.readJson('course.json')) ?? empty) as Catalog;
    // A site that an earlier version built has no predictions, or none with choices.
    const reading = catalog.lessons.flatMap(({ slug, predictions = [] }) =>
      predictions.map(async ({ id }): Promise<Prediction[]> => {
        const file = await site.readJson(`workbenches/${id}.json`);
        const workbench = file as PublishedWorkbench | undefined;
        if (!workbench?.prediction) return [];
        const { revision, title } = workbench;
        const { choices, correct } = workbench.prediction;
        return [{ lesson: slug, question: { prediction: id, revision, title, choices }, correct }];
      }),
    );
    return new CatalogIndex(catalog, (await Promise.all(reading)).flat());
  }

  lessonsOfTrack(slug: string): readonly string[] {
    const track = this.#catalog.tracks.find((candidate) => candidate.slug === slug);
    if (track) return track.lessons;
    const known = this.#catalog.tracks.map((other) => other.slug).join(', ') || 'none';
    throw new ClassError('invalid', `There is no track "${slug}". This site has: ${known}.`);
  }

  hasLesson(slug: string): boolean {
    return this.#exercisesByLesson.has(slug);
  }

  exercisesOf(lessons: readonly string[]): CatalogExercise[] {
    return lessons.flatMap((lesson) => this.#exercisesByLesson.get(lesson) ?? []);
  }

  isExerciseOf(lessons: readonly string[], exercise: string): boolean {
    return lessons.includes(this.#lessonByExercise.get(exercise) ?? '');
  }

  prediction(id: string): Prediction | undefined {
    return this.#predictions.get(id);
  }
}
