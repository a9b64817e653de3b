import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const packageRoot = join(import.meta.dirname, '../../..');
export const sample = (name) => readFileSync(join(import.meta.dirname, '../samples', name), 'utf8');

export const page = (body = '') => `---\ntitle: T\ndescription: D\nminutes: 1\n---\n${body}`;
export const track = (...lessons) => `title: T\nwelcome: W\nlessons: [${lessons.join()}]`;

/** A folder with these files, which goes when the test ends. */
export function scratchProject(files) {
  const root = mkdtempSync(join(tmpdir(), 'di-lab-project-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** A project on top of a small stand-in for the bundled course. */
export function smallProject(config, files = {}) {
  const root = scratchProject({
    'bundled/01-basics/module.yaml': 'title: The basics\nsummary: First things',
    'bundled/01-basics/01-seams/index.mdx': page('## Why\n\n[a](/lessons/scopes/#how)'),
    'bundled/01-basics/02-roots/index.mdx': page('[a](/tracks/web/) [b](/lessons/seams/#why)'),
    'bundled/02-web/01-scopes/index.mdx': page('## How'),
    'bundled/tracks/all.yaml': track('seams', 'roots', 'scopes'),
    'bundled/tracks/web.yaml': track('scopes'),
    'di-lab.yaml': `title: Ours\n${config}`,
    ...files,
  });
  return { packageRoot, lessonsDirectory: join(root, 'bundled'), projectDirectory: root };
}
