import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isOwnFigure, tagProblems, unknownComponentProblem } from './check-tags.ts';
import type { Report } from './course-error.ts';
import { detectEncoding } from '../shared/decode-text.ts';
import { foldersIn, isDirectory, namesIn, readText } from './disk.ts';
import type { DotNetProgram, Lesson, Workbench } from './model.ts';
import { parsePage, type Tag } from './parse-page.ts';
import { readDotNetProgram } from './read-dotnet-program.ts';
import { readPicture } from './read-picture.ts';
import { readWorkbench } from './read-workbench.ts';
import { isSlug, slugOf, slugRule } from './slug.ts';
import { readExcerpt } from './source-excerpt.ts';

const pageFile = 'index.mdx';

export function isLessonFolder(directory: string): boolean {
  return namesIn(directory).includes(pageFile);
}

/** Undefined if the page cannot be parsed. Every problem is reported. */
export function readLesson(directory: string, report: Report): Lesson | undefined {
  const slug = slugOf(basename(directory));
  if (!isSlug(slug)) report(directory, `Name this folder like 03-my-lesson: ${slugRule}.`);
  const file = join(directory, pageFile);
  const text = readPageText(file, report);
  const page = text === undefined ? undefined : parsePage(text, file, report);
  if (text === undefined || !page) return undefined;

  const workbenches: Workbench[] = [];
  const dotNetPrograms: DotNetProgram[] = [];
  const tags = page.tags.filter((tag) => !isOwnFigure(tag, page.moduleCode));
  for (const tag of tags) {
    const refuse = (message: string): void => report(file, message, tag.line);
    const unknown = unknownComponentProblem(tag, text);
    for (const message of unknown ? [unknown] : tagProblems(tag)) refuse(message);

    const { file: path, declaration, region } = Object.fromEntries(tag.attributes);
    if (path && tag.component === 'Source') {
      readExcerpt(directory, { file: path, declaration, region }, refuse, report);
    } else if (path && tag.component === 'DotNetProgram') {
      const program = readDotNetProgram(join(directory, path), report);
      if (program) dotNetPrograms.push(program);
    }

    const name = embeddedName(tag);
    if (name === undefined) continue;
    if (!isSlug(name)) refuse(`name="${name}" must be ${slugRule}.`);
    else if (workbenches.some((other) => other.name === name)) {
      refuse(`"${name}" is embedded twice. Saved work is kept by name, so embed it once.`);
    } else if (!isDirectory(join(directory, name))) {
      refuse(`There is no folder "${name}" beside this file. Add ${name}/starter/main.ts.`);
    } else {
      const workbench = readWorkbench(tag, `${slug}/${name}`, join(directory, name), report);
      const open = tag.attributes.get('open');
      if (open !== undefined && !(open in workbench.starter)) {
        refuse(`open="${open}" is not one of ${Object.keys(workbench.starter).join(', ')}.`);
      }
      workbenches.push(workbench);
    }
  }

  const pictures = tags
    .filter((tag) => tag.component === 'Picture')
    .flatMap((tag) => readPicture(tag, file, workbenches, report) ?? []);

  const names = page.tags.map(embeddedName);
  for (const folder of foldersIn(directory)) {
    if (!names.includes(folder) && isDirectory(join(directory, folder, 'starter'))) {
      report(
        file,
        `Nothing embeds "${folder}". Add <Example name="${folder}" /> or remove the folder.`,
      );
    }
  }
  for (const { disprovedBy } of page.frontMatter?.myths ?? []) {
    if (!names.includes(disprovedBy)) {
      report(file, `A myth is disprovedBy "${disprovedBy}", which this lesson does not embed.`);
    }
  }

  const moduleSlug = slugOf(basename(dirname(directory)));
  return (
    page.frontMatter && {
      ...page.frontMatter,
      slug,
      moduleSlug,
      directory,
      workbenches,
      dotNetPrograms,
      pictures,
      hasModuleCode: page.moduleCode !== '',
      links: page.links,
      anchors: page.anchors,
    }
  );
}

function embeddedName({ component, attributes }: Tag): string | undefined {
  return ['Example', 'Predict', 'Exercise'].includes(component)
    ? attributes.get('name')
    : undefined;
}

function readPageText(file: string, report: Report): string | undefined {
  if (!isLessonFolder(dirname(file))) {
    const near = namesIn(dirname(file)).find((name) => /^index\.mdx?(\.txt)?$/i.test(name));
    report(file, `Every lesson folder needs this file.${near ? ` Rename ${near}.` : ''}`);
  }
  // Astro reads the page too, and knows only UTF-8.
  else if (detectEncoding(readFileSync(file)) !== 'utf-8')
    report(file, 'This file is UTF-16. Save it as UTF-8.');
  else return readText(file, report);
  return undefined;
}
