import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { builderSourcesFolder } from '../../build/package/package-root.ts';
import type { CourseProblem } from '../../content/course-error.ts';
import { anchorsIn, targetOf, type SiteLink } from '../../content/links.ts';
import type { Curriculum } from '../../content/read-curriculum.ts';
import { closest, suggestSlug } from '../../content/suggest.ts';
import { referenceDocuments } from '../../shared/reference-documents.ts';

/** Finds broken links without a build. The build also checks files, and anchors on other pages. */
export function checkLinks(
  links: readonly SiteLink[],
  curriculum: Curriculum,
  packageRoot: string,
): CourseProblem[] {
  return links.flatMap(({ href, path, anchor, file, line }) => {
    const fault = faultOf(path, anchor, curriculum, packageRoot);
    return fault ? { file, line, message: `The link to ${href} is broken. ${fault}` } : [];
  });
}

function faultOf(
  path: string,
  anchor: string,
  { course, tracks }: Curriculum,
  packageRoot: string,
): string | undefined {
  if (/\.mdx?$/i.test(path)) return "Give the page's address, such as /lessons/lifetimes/.";
  if (/\.\w+$/.test(path)) return undefined;
  if (!path.endsWith('/')) return 'Add a slash after the name of the page.';

  const target = targetOf(path);
  if (!target) return faultOfFixedPage(path, anchor, packageRoot);
  const { kind, slug } = target;
  const known = (kind === 'lessons' ? course.lessons : tracks).map((it) => it.slug);
  if (!known.includes(slug)) {
    return `There is no ${kind.slice(0, -1)} "${slug}". ${suggestSlug(slug, known)}`;
  }
  const hasNotes = kind === 'tracks' && tracks.some((it) => it.slug === slug && it.hasNotes);
  const rest = path.split('/').slice(3).join('/');
  if (rest !== '' && !(hasNotes && rest === 'notes/')) return noSuchPage;

  const lesson = course.lessons.find((it) => path === `/lessons/${it.slug}/`);
  return lesson && faultOfAnchor(anchor, [...lesson.anchors, ...lesson.workbenches.map(nameOf)]);
}

const noSuchPage = 'The site has no such page.';
const nameOf = ({ name }: { readonly name: string }): string => name;

function faultOfFixedPage(path: string, anchor: string, packageRoot: string): string | undefined {
  const [, document = ''] = /^\/reference\/([^/]+)\/$/.exec(path) ?? [];
  if (Object.hasOwn(referenceDocuments, document)) {
    const markdown = readFileSync(join(packageRoot, 'docs', `${document}.md`));
    return faultOfAnchor(anchor, anchorsIn(fromMarkdown(markdown)));
  }
  // A clone has the site's sources at its root, and the package in a folder.
  const files = ['.', builderSourcesFolder].flatMap((sources) => {
    const route = join(packageRoot, sources, 'site/pages', path.slice(0, -1));
    return [`${route}.astro`, join(route, 'index.astro'), join(route, '../[name].astro')];
  });
  return files.some(existsSync) ? undefined : noSuchPage;
}

function faultOfAnchor(anchor: string, known: readonly string[]): string | undefined {
  if (['', '_top', ...known].includes(anchor) || anchor.includes('=')) return undefined;
  const meant = closest(anchor, known);
  const fix = meant ? `Did you mean "${meant}"?` : `It has: ${known.join(', ') || 'none'}.`;
  return `That page has no heading or workbench "${anchor}". ${fix}`;
}
