import { relative } from 'node:path';

/** A mistake in a lesson, with what its author should do about it. */
export interface CourseProblem {
  readonly file: string;
  readonly line?: number;
  readonly message: string;
}

export type Report = (file: string, message: string, line?: number) => void;

export class CourseError extends Error {
  readonly problems: readonly CourseProblem[];

  constructor(problems: readonly CourseProblem[]) {
    super(problems.map(formatCourseProblem).join('\n'));
    this.name = 'CourseError';
    this.problems = problems;
  }
}

export function formatCourseProblem({ file, line, message }: CourseProblem): string {
  return `${shortPath(file)}${line ? `:${line}` : ''}: ${message}`;
}

/** The path from the working folder, if it lies below that. */
export function shortPath(file: string): string {
  const nearby = relative(process.cwd(), file);
  return nearby.startsWith('..') ? file : nearby || '.';
}

export function problemsOf(read: (report: Report) => unknown): CourseProblem[] {
  const problems: CourseProblem[] = [];
  read((file, message, line) => problems.push({ file, message, line }));
  return problems;
}

/** Runs `read` to its end, so that an author sees every problem at once, and then throws them. */
export function collectProblems<T>(read: (report: Report) => T): T {
  let result!: T;
  const problems = problemsOf((report) => (result = read(report)));
  if (problems.length > 0) throw new CourseError(problems);
  return result;
}
