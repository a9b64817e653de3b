import { builderFolder } from './builder.ts';
import { siteFolder } from './built-site.ts';

export const firstLesson = { slug: 'our-first-lesson', module: 'your-team' };

export const scripts = {
  postinstall: 'di-lab setup',
  dev: 'di-lab dev',
  build: 'di-lab build',
  start: 'di-lab serve',
  test: 'di-lab verify',
};

export const configuration = (title: string): string => `\
# The fields are described in node_modules/di-lab/docs/configuration.md.
version: 1
title: ${JSON.stringify(title)}

# logo: logo.svg
# accent: '#0b6e4f'
# welcome: Start with the track "Onboarding".
# base: /training/di/
# webContainers:
#   enabled: false
# exclude:
#   tracks: [nestjs-and-angular]
`;

export const track = `\
version: 1
title: Onboarding
welcome: |
  Learn how a container makes and shares objects. Then see how we use one in our own code.
# Your lessons and the bundled ones, by the last part of their address.
lessons:
  - constructor-injection
  - registration
  - lifetimes
  - ${firstLesson.slug}
`;

export const gitignore = `\
node_modules/
${siteFolder}/
.di-lab/
${builderFolder}/
*-scorm.zip
`;

export const tsconfig = `\
{
  // For your editor only: "di-lab verify" checks each workspace on its own.
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["ESNext", "WebWorker"],
    "module": "ESNext",
    "moduleResolution": "Bundler",
    "moduleDetection": "force",
    "types": [],
    "strict": true,
    "experimentalDecorators": true,
    "allowImportingTsExtensions": true,
    "skipLibCheck": true,
    "noEmit": true
  }
}
`;
