import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { teamLessonsIn } from '../../content/course-source.ts';
import { namesIn } from '../../content/disk.ts';
import { configFileName, findConfigFile } from '../../content/read-config.ts';
import { errorCode, UserError } from '../../server/user-error.ts';
import { scaffoldLesson } from '../authoring/scaffold-lesson.ts';
import { packageSource } from './package-source.ts';
import * as template from './project-template.ts';

export interface NewProject {
  readonly packageRoot: string;
  readonly directory: string;
  readonly title: string;
}

type Print = (line: string) => void;

const nextSteps = `
Next:
  npm install        installs the build tools
  npx di-lab dev     shows the course while you write
  npx di-lab build   writes the site to dist
  npx di-lab serve   serves that site, with live classes`;

/** Writes those files of a team's course that the folder lacks. */
export function initProject(project: NewProject, print: Print): void {
  try {
    writeCourse(project, print);
    writeManifest(project, print);
    adviseOnGitignore(project.directory, print);
  } catch (cause) {
    if (!errorCode(cause)) throw cause;
    const { message } = cause as Error;
    throw new UserError(`Cannot start a course in ${project.directory}. ${message}`, { cause });
  }
  const folder = relative('.', project.directory);
  print(folder ? nextSteps.replace('Next', () => `Next, in ${folder}`) : nextSteps);
}

function writeCourse({ directory, title }: NewProject, print: Print): void {
  const write = (path: string, text: string): void => {
    const file = join(directory, path);
    if (lstatSync(file, { throwIfNoEntry: false })) return print(`Kept     ${path}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    print(`Created  ${path}`);
  };

  write(basename(findConfigFile(directory) ?? configFileName), template.configuration(title));
  const lessons = teamLessonsIn(directory);
  if (namesIn(lessons).length > 0) {
    print('Kept     lessons');
  } else {
    print(`Created  ${relative(directory, scaffoldLesson(lessons, template.firstLesson))}`);
    write('lessons/tracks/onboarding.yaml', template.track);
    write('lessons/tsconfig.json', template.tsconfig);
  }
  write('.gitignore', template.gitignore);
}

function writeManifest({ packageRoot, directory }: NewProject, print: Print): void {
  const file = join(directory, 'package.json');
  const source = packageSource(packageRoot, directory);
  const write = (rest: object): void => {
    const manifest = { private: true, scripts: template.scripts, ...rest };
    writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
  };

  if (!lstatSync(file, { throwIfNoEntry: false })) {
    write({ dependencies: source && { 'di-lab': source } });
    print('Created  package.json');
    if (!source) print('\nAdd DI Lab to it with "npm install <its tarball or Git address>".');
    return;
  }
  const text = readFileSync(file, 'utf8');
  const written = writtenByNpm(text);
  if (written) {
    write(written);
    print('Added    scripts to package.json');
    return;
  }
  print('Kept     package.json');
  if (!text.includes('"di-lab"')) {
    print(`\nAdd DI Lab to it with: npm install "${source ?? '<its tarball or Git address>'}"`);
  }
  if (!text.includes(template.scripts.postinstall)) {
    print(
      '\nThe first "dev" or "build" installs the build tools. For "npm install" to do it, add the ' +
        `script "postinstall": "${template.scripts.postinstall}".`,
    );
  }
}

/** A `.gitignore` that was kept would let Git take the class data, with learners' names and code. */
function adviseOnGitignore(directory: string, print: Print): void {
  const patternOf = (line: string): string => line.trim().replace(/^\/|\/$/g, '');
  const listed = readFileSync(join(directory, '.gitignore'), 'utf8').split('\n').map(patternOf);
  const wanted = template.gitignore.trim().split('\n');
  const missing = wanted.filter((line) => !listed.includes(patternOf(line)));
  if (missing.length > 0) print(`\nAdd these lines to .gitignore:\n  ${missing.join('\n  ')}`);
}

/** Installing DI Lab in an empty folder leaves a package.json that says nothing else. */
function writtenByNpm(text: string): object | undefined {
  const onlyDiLab = /^\{"(dependencies|devDependencies)":\{"di-lab":"[^"]+"\}\}$/;
  return onlyDiLab.test(text.replaceAll(/\s/g, '')) ? JSON.parse(text) : undefined;
}
