import type { Toolchain } from '../../../sandbox-runtime/engines/run-workspace.ts';
import { indent } from '../../../sandbox-runtime/protocol/print-run.ts';
import { formatCourseProblem, type CourseProblem } from '../../content/course-error.ts';
import type { Workbench } from '../../content/model.ts';
import type { VerifyPlan } from './plan-verify.ts';
import { verifyLesson } from './verify-lesson.ts';

/** Prints what reading found, then verifies the lessons in turn. True if everything passes. */
export async function verifyLessons(
  { checked, notes, lessons }: VerifyPlan,
  toolchain: Toolchain,
  print: (line: string) => void,
): Promise<boolean> {
  function printResult(name: string, problems: readonly CourseProblem[]): void {
    print(`${problems.length === 0 ? 'ok  ' : 'FAIL'}  ${name}`);
    for (const problem of problems) print(indent(indent(formatCourseProblem(problem))));
  }
  for (const note of notes) print(`note  ${note}`);
  for (const { name, problems } of checked) printResult(name, problems);

  let failed = 0;
  let next = lessons[0] && verifyLesson(lessons[0], toolchain);
  for (const [index, lesson] of lessons.entries()) {
    const current = next;
    // One lesson ahead, so that the compiler works while the other lesson's code runs.
    const following = lessons[index + 1];
    next = following && verifyLesson(following, toolchain);
    const problems = (await current) ?? [];
    printResult(lesson.slug, problems);
    if (problems.length > 0) failed++;
  }
  print(`\n${tally(lessons.flatMap((lesson) => lesson.workbenches))}`);
  print(`lessons: ${lessons.length - failed} passed, ${failed} failed`);
  const faulty = checked.filter(({ problems }) => problems.length > 0);
  for (const { name } of faulty) print(`${name}: failed`);
  return failed + faulty.length === 0;
}

function tally(workbenches: readonly Workbench[]): string {
  const count = (kind: Workbench['kind']): number =>
    workbenches.filter((it) => it.kind === kind).length;
  const attempts = workbenches.flatMap((it) => (it.kind === 'exercise' ? it.attempts : []));
  return (
    `Examples: ${count('example')}. Predictions: ${count('prediction')}. ` +
    `Exercises: ${count('exercise')}. Attempts: ${attempts.length}.`
  );
}
