import type { Files } from '../../sandbox-runtime/protocol/job.ts';
import type { FrontMatter } from './front-matter.ts';
import type { PictureView } from './picture-views.ts';

/** The course as read from disk. `readCourse` builds it; only Node code sees it. */
export interface Course {
  readonly modules: readonly CourseModule[];
  /** Every lesson, in course order. */
  readonly lessons: readonly Lesson[];
}

export interface CourseModule {
  readonly slug: string;
  readonly title: string;
  readonly summary: string;
  readonly lessons: readonly Lesson[];
}

export interface Lesson extends FrontMatter {
  readonly slug: string;
  readonly moduleSlug: string;
  readonly directory: string;
  /** In page order. */
  readonly workbenches: readonly Workbench[];
  readonly dotNetPrograms: readonly DotNetProgram[];
  readonly pictures: readonly Picture[];
  /** Whether its page has `import` or `export` statements of its own. */
  readonly hasModuleCode: boolean;
  readonly links: readonly Link[];
  /** The ids of its headings, and those that its tags set. */
  readonly anchors: readonly string[];
}

/** A Markdown link, as written. */
export interface Link {
  readonly href: string;
  readonly file: string;
  readonly line: number;
}

/** A picture in the prose, drawn from a run during the build. */
export interface Picture {
  /** The program, as the page names it. */
  readonly of: string;
  readonly view: PictureView;
  /** Whose graph to draw, from 1. */
  readonly provider: number;
  readonly files: Files;
  /** Set if the program belongs to no workbench. */
  readonly ownFolder?: string;
  /** The page, and the line of the tag. */
  readonly file: string;
  readonly line: number;
}

/** A C# program that a reader can download and run. */
export interface DotNetProgram {
  readonly name: string;
  readonly kind: 'file' | 'project';
  readonly path: string;
  readonly files: Files;
  readonly sourceHash: string;
  readonly recordFile: string;
  readonly record?: DotNetRecord;
}

/** What a program printed on real .NET. */
export interface DotNetRecord {
  readonly version: 1;
  readonly runtime: string;
  readonly sourceHash: string;
  readonly output: string;
}

interface WorkbenchBase {
  /** `<lesson slug>/<name>`. Saved work is keyed by it. */
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly directory: string;
  /** `main.ts` first, then by name. Text has LF line ends and no byte-order mark. */
  readonly starter: Files;
  /** Changes when the starter or the checks change. */
  readonly revision: string;
}

export interface Example extends WorkbenchBase {
  readonly kind: 'example';
}

/** An example whose output the learner guesses first. The right answer comes from running it. */
export interface Prediction extends WorkbenchBase {
  readonly kind: 'prediction';
  readonly wrongAnswers: readonly string[];
  /** What the page says before the question, in Markdown. Often nothing. */
  readonly task: string;
}

export interface Exercise extends WorkbenchBase {
  readonly kind: 'exercise';
  /** What the exercise practises, shown under its title. */
  readonly skill?: string;
  /** The text of `checks.ts`. */
  readonly checks: string;
  /** The starter with the solution laid over it. */
  readonly solution: Files;
  readonly attempts: readonly Attempt[];
  /** The task as the page states it, in Markdown, without hints and explanation. */
  readonly task: string;
}

export interface Attempt {
  /** The folder's name: `pass-…` or `fail-…`. */
  readonly name: string;
  /** The starter with the attempt laid over it. */
  readonly files: Files;
  /** The checks that must catch it. Empty for a `pass-` attempt. */
  readonly mustFail: readonly string[];
}

export type Workbench = Example | Prediction | Exercise;
