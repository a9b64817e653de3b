import { join, relative, resolve } from 'node:path';
import { Command } from 'commander';
import { notBlank } from './options.ts';

interface BuildOptions {
  readonly out?: string;
  readonly scorm?: string;
}

export function buildCommand(packageRoot: string): Command {
  return new Command('build')
    .description('write your course as a static site')
    .option('--out <path>', 'where to write it (default: "dist" or "<track>-scorm.zip")', notBlank)
    .option('--scorm <track>', 'write one track as a SCORM 1.2 zip, for an LMS', notBlank)
    .action(async (options: BuildOptions) => {
      const { findProject } = await import('../project/find-project.ts');
      const project = findProject();
      if (options.scorm !== undefined) {
        const { buildScorm } = await import('../project/build-scorm.ts');
        const out = options.out ?? '.';
        const file = await buildScorm({ packageRoot, project, trackSlug: options.scorm, out });
        return console.log(`Wrote ${file}. Upload it to your LMS as a SCORM 1.2 package.`);
      }
      const { buildSite } = await import('../project/build-site.ts');
      const { siteFolder } = await import('../project/built-site.ts');
      const out = resolve(options.out ?? join(project ?? packageRoot, siteFolder));
      await buildSite({ packageRoot, project, out });
      console.log(`Wrote the site to ${options.out ?? relative('.', out)}`);
    });
}
