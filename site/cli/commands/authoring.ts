import { relative, resolve } from 'node:path';
import { Command } from 'commander';
import { teamLessonsIn } from '../../content/course-source.ts';
import { loadToolchain } from '../load-toolchain.ts';

interface NewOptions {
  readonly module: string;
  readonly title?: string;
}

export function verifyCommand(packageRoot: string): Command {
  return new Command('verify')
    .description('check the configuration, tracks and links, and prove the lessons by running them')
    .argument('[lesson or folder]', "a lesson's slug, a workbench's id, or a folder of lessons")
    .action(async (target: string | undefined) => {
      const { planVerify } = await import('../authoring/plan-verify.ts');
      const { verifyLessons } = await import('../authoring/verify-lessons.ts');
      const { findProject } = await import('../project/find-project.ts');
      const plan = planVerify(target, {
        packageRoot,
        environment: process.env,
        project: findProject(),
        ownLessons: ownLessons(),
      });
      const passed = await verifyLessons(plan, await loadToolchain(packageRoot), console.log);
      if (!passed) process.exitCode = 1;
    });
}

export function runCommand(packageRoot: string): Command {
  return new Command('run')
    .description('run a folder with a main.ts, an example, a starter, a solution or an attempt')
    .argument('<folder>', 'its folder')
    .option('--check', "run the exercise's checks instead of main.ts")
    .action(async (folder: string, { check }: { check?: true }) => {
      const { runFolder } = await import('../authoring/run-folder.ts');
      const toolchain = await loadToolchain(packageRoot);
      const passed = await runFolder(folder, check ? 'check' : 'run', toolchain, console.log);
      if (!passed) process.exitCode = 1;
    });
}

export function recordCommand(): Command {
  return new Command('record')
    .description("run the lessons' C# programs on .NET, and save what they print")
    .argument('[lessons...]', "lessons' slugs, or folders of lessons")
    .option('--check', 'compare with the saved output, and write nothing')
    .action(async (targets: string[], options: { check?: true }) => {
      const { selectLessons } = await import('../authoring/select-lessons.ts');
      const { recordPrograms } = await import('../dotnet/record-programs.ts');
      const programs = (targets.length > 0 ? targets : [undefined])
        .flatMap((target) => selectLessons(target, ownLessons()))
        .flatMap((lesson) => lesson.dotNetPrograms);
      if (!(await recordPrograms(programs, options, console.log))) process.exitCode = 1;
    });
}

export function newCommand(): Command {
  return new Command('new')
    .description('add a small working lesson to ./lessons, ready to be rewritten')
    .argument('<slug>', 'the last part of its address, such as our-billing-service')
    .option('--module <slug>', 'the module to add it to; an unknown one is created', 'your-team')
    .option('--title <text>', "the lesson's title")
    .action(async (slug: string, options: NewOptions) => {
      const { scaffoldLesson } = await import('../authoring/scaffold-lesson.ts');
      const folder = relative('.', scaffoldLesson(ownLessons(), { slug, ...options }));
      console.log(`Created ${folder}. Start with its index.mdx.`);
    });
}

function ownLessons(): string {
  const { DI_LAB_LESSONS, DI_LAB_PROJECT = '' } = process.env;
  return resolve(DI_LAB_LESSONS || teamLessonsIn(DI_LAB_PROJECT));
}
