#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import module from 'node:module';
import { join } from 'node:path';
import { Command } from 'commander';
import { newCommand, recordCommand, runCommand, verifyCommand } from './commands/authoring.ts';
import { backupCommand } from './commands/backup.ts';
import { buildCommand } from './commands/build.ts';
import { devCommand, initCommand, setupCommand } from './commands/project.ts';
import { reportCommand } from './commands/report.ts';
import { serveCommand } from './commands/serve.ts';
import { Interrupted, SetupError } from '../../scripts/support/run.mjs';
import { packageRoot } from '../build/package/package-root.ts';
import { CourseError } from '../content/course-error.ts';
import { UserError } from '../server/user-error.ts';

// Saves most of TypeScript's start-up from the second command on. Node 20 does not have it.
module.enableCompileCache?.();

const root = packageRoot();
const manifest = readFileSync(join(root, 'package.json'), 'utf8');
const { version, description } = JSON.parse(manifest) as { version: string; description: string };

// Each command imports its heavy code inside its action, so that the others start quickly.
const program = new Command('di-lab')
  .description(description)
  .version(version)
  .addCommand(initCommand(root))
  .addCommand(setupCommand(root))
  .addCommand(devCommand(root))
  .addCommand(buildCommand(root))
  .addCommand(serveCommand(root))
  .addCommand(backupCommand())
  .addCommand(reportCommand(root))
  .addCommand(verifyCommand(root))
  .addCommand(runCommand(root))
  .addCommand(recordCommand())
  .addCommand(newCommand());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UserError || error instanceof CourseError || error instanceof SetupError) {
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  } else if (error instanceof Interrupted) {
    process.exitCode = error.exitCode;
  } else {
    throw error;
  }
}
