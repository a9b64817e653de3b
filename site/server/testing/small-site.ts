import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const lesson = (slug, count) => ({
  slug,
  moduleSlug: 'module',
  title: slug,
  minutes: 5,
  examples: [],
  predictions: [{ id: `${slug}/guess`, revision: 'r1' }],
  exercises: Array.from({ length: count }, (_, index) => ({
    id: `${slug}/${index + 1}`,
    title: `Exercise ${index + 1}`,
    revision: 'r1',
  })),
});

const catalog = {
  modules: [],
  lessons: [lesson('seams', 2), lesson('scopes', 1), lesson('hosting', 48)],
  tracks: [
    { slug: 'short', title: 'Short', lessons: ['seams', 'scopes'] },
    { slug: 'long', title: 'Long', lessons: ['seams', 'scopes', 'hosting'] },
  ],
};

function predictionFile(id) {
  const prediction = { task: '', choices: ['one', 'two', 'three'], correct: 1 };
  const workbench = { id, kind: 'prediction', title: 'Guess', revision: 'r1', prediction };
  return [`workbenches/${id}.json`, JSON.stringify(workbench)];
}

export const script = `console.log(${JSON.stringify('dependency '.repeat(500))});`;

/** Writes the least that passes for a built site, in `<folder>/site`. */
export function writeSmallSite(folder, { base = '/', files = {} } = {}) {
  const all = {
    'index.html': `<script>window.theme = 1</script><script src="${base}_astro/app.abc.js"></script>`,
    '404.html': '<h1>No such page</h1>',
    'lessons/seams/index.html': '<h1>Seams</h1>',
    '_astro/app.abc.js': script,
    'course.json': JSON.stringify(catalog),
    ...Object.fromEntries(catalog.lessons.map(({ slug }) => predictionFile(`${slug}/guess`))),
    ...files,
  };
  const site = join(folder, 'site');
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), text);
  }
  return site;
}
