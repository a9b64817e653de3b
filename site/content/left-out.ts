import { basename, join, posix } from 'node:path';
import { counted } from '../shared/counted.ts';
import { referenceDocuments, routeOfFile } from '../shared/reference-documents.ts';
import { lessonDirectoriesOf, teamLessonsIn, type CourseSource } from './course-source.ts';
import { isBelow, namesIn } from './disk.ts';
import { linksOfMarkdown, onPage, siteLinksOf, targetOf, type SiteLink } from './links.ts';
import type { ProjectConfig } from './read-config.ts';
import { lessonSlugsIn } from './read-course.ts';
import type { Curriculum } from './read-curriculum.ts';
import { readTracks } from './read-tracks.ts';

/** Where a link from the site's root in `file` should lead. Undefined makes it plain text. */
export type Relink = (href: string, file: string) => string | undefined;

/**
 * A team cannot edit the bundled pages, so their links follow what it leaves out or replaces.
 * This looks at names only, because Markdown is set up before the lessons are read.
 */
export function relinkBundled(source: CourseSource, config: ProjectConfig | undefined): Relink {
  if (!config || !source.projectDirectory) return (href) => href;
  const own = teamLessonsIn(source.projectDirectory);
  const ignore = (): undefined => undefined;
  const isExcluded = (kind: 'lessons' | 'tracks', slug: string): boolean =>
    config.exclude[kind].some((it) => it.slug === slug);
  const ownLessons = lessonSlugsIn(own);
  const isGone = (slug: string): boolean =>
    isExcluded('lessons', slug) && !ownLessons.includes(slug);
  const tracks = lessonDirectoriesOf(source)
    .flatMap((directory) => readTracks(directory, ignore, ignore))
    .filter(({ file, slug }) => isBelow(own, file) || !isExcluded('tracks', slug))
    .filter(({ lessons }) => !lessons.every(isGone));

  return (href, file) => {
    const target = targetOf(href);
    if (!target || isBelow(own, file)) return href;
    const { kind, slug } = target;
    if (kind === 'lessons' ? isGone(slug) : !tracks.some((it) => it.slug === slug)) return;
    // A replacement has headings of its own.
    return isExcluded(kind, slug) ? `/${kind}/${slug}/` : href;
  };
}

/** For the build's output: what leaving lessons and tracks out did to the rest, a line each. */
export function describeLeftOut(source: CourseSource, curriculum: Curriculum): string[] {
  const { course, tracks, project } = curriculum;
  if (!project || Object.values(project.config.exclude).flat().length === 0) return [];
  const relink = relinkBundled(source, project.config);
  const links = [...siteLinksOf(course.lessons, tracks), ...referenceLinks(source.packageRoot)];
  const lost = links.filter(({ path, file }) => relink(path, file) === undefined);
  const byTarget = new Map<string, Set<string>>();
  for (const { page, path } of lost) {
    const { kind, slug } = targetOf(path)!;
    const target = `${kind.slice(0, -1)} "${slug}"`;
    byTarget.set(target, (byTarget.get(target) ?? new Set()).add(page));
  }
  const name = basename(project.config.file);
  return [
    ...project.notes,
    ...[...byTarget].map(
      ([target, from]) =>
        `${name} leaves out the ${target}, so links to it are plain text on ` +
        `${counted(from.size, 'page')}: ${[...from].join(', ')}`,
    ),
  ];
}

function referenceLinks(root: string): SiteLink[] {
  const guides = join(root, 'site/components/reference');
  const files = [
    ...Object.keys(referenceDocuments).map((name) => join(root, 'docs', `${name}.md`)),
    ...namesIn(guides).flatMap((name) => (name.endsWith('.md') ? join(guides, name) : [])),
  ];
  return files.flatMap((file) => {
    const links = linksOfMarkdown(file).map((link) => {
      const route = link.href.startsWith('../') && routeOfFile(posix.join('docs', link.href));
      return { ...link, href: route || link.href };
    });
    return onPage(`/reference/${basename(file, '.md')}/`, links);
  });
}
