import { resolve } from 'node:path';
import { Command } from 'commander';
import { addressOf, hostOption, notBlank, portOption } from './options.ts';

export function initCommand(packageRoot: string): Command {
  return new Command('init')
    .description("start your team's own course, without overwriting any file")
    .argument('[folder]', 'where to start it', notBlank, '.')
    .option('--title <text>', "the course's title", notBlank, 'Our DI course')
    .action(async (folder: string, { title }: { title: string }) => {
      const { initProject } = await import('../project/init-project.ts');
      initProject({ packageRoot, directory: resolve(folder), title }, console.log);
    });
}

export function setupCommand(packageRoot: string): Command {
  return new Command('setup')
    .description('install the build tools now; dev and build do it when they must')
    .action(async () => {
      const { openBuilder } = await import('../project/builder.ts');
      const { findProject } = await import('../project/find-project.ts');
      const project = findProject();
      // With --omit=dev, npm sets NODE_ENV: that machine only serves. And a Dockerfile often
      // installs before it copies the course.
      const { npm_lifecycle_event: event, NODE_ENV } = process.env;
      if (event === 'postinstall' && (NODE_ENV === 'production' || !project)) return;
      const builder = await openBuilder(packageRoot, project);
      process.exitCode = await builder.run('install');
    });
}

export function devCommand(packageRoot: string): Command {
  return new Command('dev')
    .description('preview your course, and reload the page when a file changes')
    .addOption(portOption())
    .addOption(hostOption())
    .action(async ({ port, host }: { port: number; host: string | true }) => {
      const { openBuilder } = await import('../project/builder.ts');
      const { findProject } = await import('../project/find-project.ts');
      const { readConfig } = await import('../../content/read-config.ts');
      const project = findProject();
      // Astro would report a mistake here as one in its own configuration.
      if (project) readConfig(project);
      const builder = await openBuilder(packageRoot, project);
      // Without its lock file, Astro never moves to the background, where Ctrl+C would miss it.
      const args = ['--port', String(port), '--host', addressOf(host), '--ignore-lock'];
      process.exitCode = await builder.run('dev', args);
    });
}
