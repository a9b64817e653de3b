import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { classServersFile } from '../../shared/class-protocol/discovery.ts';
import { prepareDeployment } from '../deploy/prepare-deployment.ts';

/** Lists every built file, so it comes after all integrations that write one. */
export function deployment(projectDirectory?: string): AstroIntegration {
  return {
    name: 'di-lab:deployment',
    hooks: {
      'astro:build:done': async ({ dir, logger }) => {
        const classServers = projectDirectory && join(projectDirectory, classServersFile);
        if (classServers && existsSync(classServers)) {
          copyFileSync(classServers, new URL(classServersFile, dir));
        }
        for (const warning of await prepareDeployment(fileURLToPath(dir))) logger.warn(warning);
      },
    },
  };
}
