import { join, relative, resolve } from 'node:path';
import { Command } from 'commander';
import { findProject } from '../project/find-project.ts';
import { notBlank } from './options.ts';

interface BuildOptions {
  readonly out?: string;
}

export function buildCommand(packageRoot: string): Command {
  return new Command('build')
    .description('write your course as a static site')
    .option('--out <folder>', 'where to write it (default: "dist")', notBlank)
    .action(async (options: BuildOptions) => {
      const { buildSite } = await import('../project/build-site.ts');
      const { siteFolder } = await import('../project/built-site.ts');
      const project = findProject();
      const out = resolve(options.out ?? join(project ?? packageRoot, siteFolder));
      await buildSite({ packageRoot, project, out });
      console.log(`Wrote the site to ${options.out ?? relative('.', out)}`);
    });
}
