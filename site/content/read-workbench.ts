import { join } from 'node:path';
import { checksFile, entryFile, type Files } from '../../sandbox-runtime/protocol/job.ts';
import { workspaceLimitMessage } from '../../sandbox-runtime/protocol/workspace-limits.ts';
import type { Report } from './course-error.ts';
import { foldersIn, namesIn, readCode, readText } from './disk.ts';
import type { Attempt, Workbench } from './model.ts';
import type { Tag } from './parse-page.ts';
import { revisionOf } from './revision-of.ts';
import { titleOf } from './slug.ts';

export const mustFailFile = 'must-fail.txt';
const minWrongAnswers = 2;

/** Reads the folder that an `<Example>`, `<Predict>` or `<Exercise>` names. */
export function readWorkbench(tag: Tag, id: string, directory: string, report: Report): Workbench {
  const name = tag.attributes.get('name') ?? '';
  const title = tag.attributes.get('title') ?? titleOf(name);
  const starter = readStarter(join(directory, 'starter'), report);
  const base = { id, name, title, directory, starter, revision: revisionOf(id, starter) };

  if (tag.component === 'Example') return { ...base, kind: 'example' };
  if (tag.component === 'Predict') {
    const wrongAnswers = readWrongAnswers(directory, report);
    return { ...base, kind: 'prediction', wrongAnswers, task: tag.prose };
  }

  const checks = readText(join(directory, checksFile), report) ?? '';
  if (checks.trim() === '')
    report(join(directory, checksFile), "Write the exercise's checks here.");
  return {
    ...base,
    kind: 'exercise',
    revision: revisionOf(id, starter, checks),
    skill: tag.attributes.get('skill'),
    checks,
    solution: readOverlay(join(directory, 'solution'), starter, report),
    attempts: readAttempts(join(directory, 'attempts'), starter, report),
    task: tag.prose,
  };
}

export function readStarter(directory: string, report: Report): Files {
  const starter = readCode(directory, report);
  if (!(entryFile in starter))
    report(join(directory, entryFile), 'Add this file: Run starts here.');
  if (checksFile in starter) {
    report(join(directory, checksFile), 'Move this file up, beside the starter folder.');
  }
  const overLimit = workspaceLimitMessage(starter);
  if (overLimit) report(directory, overLimit);
  return starter;
}

function readOverlay(directory: string, starter: Files, report: Report): Files {
  const changes = readCode(directory, report, mustFailFile);
  if (Object.keys(changes).length === 0) {
    report(directory, 'Put the files that differ from the starter in this folder.');
  }
  for (const [path, text] of Object.entries(changes)) {
    const file = join(directory, path);
    if (!(path in starter)) {
      report(
        file,
        'Learners cannot add files to an exercise. Give the starter a file of this name.',
      );
    } else if (starter[path] === text)
      report(file, "This is the same as the starter's. Remove it.");
  }
  return { ...starter, ...changes };
}

function readAttempts(directory: string, starter: Files, report: Report): Attempt[] {
  const attempts = foldersIn(directory).map((name) => {
    const folder = join(directory, name);
    const lines = readText(join(folder, mustFailFile), report)?.split('\n') ?? [];
    const mustFail = lines.map((line) => line.trim()).filter((line) => line !== '');
    if (!/^(pass|fail)-./.test(name)) report(folder, 'Name this folder pass-… or fail-….');
    else if (name.startsWith('fail-') && mustFail.length === 0) {
      report(
        join(folder, mustFailFile),
        'Write here the name of the check that must catch this attempt.',
      );
    } else if (name.startsWith('pass-') && mustFail.length > 0) {
      report(join(folder, mustFailFile), 'A pass- attempt fails no check. Remove this file.');
    }
    return { name, files: readOverlay(folder, starter, report), mustFail };
  });

  const count = (prefix: string): number =>
    attempts.filter((it) => it.name.startsWith(prefix)).length;
  if (count('pass-') < 1)
    report(directory, 'Add a pass-<name> folder with another correct answer.');
  if (count('fail-') < 2) {
    report(
      directory,
      `Add fail-<name> folders with plausible wrong answers: 2 are needed, there are ${count('fail-')}.`,
    );
  }
  return attempts;
}

function readWrongAnswers(workbenchDirectory: string, report: Report): string[] {
  const directory = join(workbenchDirectory, 'wrong-answers');
  const texts = namesIn(directory).map((name) =>
    readText(join(directory, name), report)?.trimEnd(),
  );
  const answers = [...new Set(texts)].filter((text): text is string => Boolean(text));
  if (answers.length < minWrongAnswers) {
    report(
      directory,
      `Put at least ${minWrongAnswers} different wrong outputs here, one .txt file each.`,
    );
  }
  return answers;
}
