import { readFileSync } from 'node:fs';
import { unescape } from 'node:querystring';
import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { Lesson, Link } from './model.ts';
import { notesFileOf, type Track } from './read-tracks.ts';

export interface LinkTarget {
  readonly kind: 'lessons' | 'tracks';
  readonly slug: string;
}

/** The lesson or track that a link from the site's root belongs to. */
export function targetOf(href: string): LinkTarget | undefined {
  const [, section, slug] = /^\/(lessons|present|tracks)\/([^/?#]+)/.exec(href) ?? [];
  return slug ? { kind: section === 'tracks' ? 'tracks' : 'lessons', slug } : undefined;
}

/** A link to a page of the site itself. */
export interface SiteLink extends Link {
  /** The route of the page that holds it. */
  readonly page: string;
  /** Where it leads, from the site's root. */
  readonly path: string;
  readonly anchor: string;
}

/** The links of these lessons and of these tracks' notes. */
export function siteLinksOf(lessons: readonly Lesson[], tracks: readonly Track[]): SiteLink[] {
  return [
    ...lessons.flatMap(({ slug, links }) => onPage(`/lessons/${slug}/`, links)),
    ...tracks
      .filter((track) => track.hasNotes)
      .flatMap((it) => onPage(`/tracks/${it.slug}/notes/`, linksOfMarkdown(notesFileOf(it)))),
  ];
}

export function onPage(page: string, links: readonly Link[]): SiteLink[] {
  const origin = 'https://site.invalid';
  return links.flatMap((link) => {
    const url = URL.canParse(link.href, origin) ? new URL(link.href, origin + page) : undefined;
    if (url?.origin !== origin) return [];
    return { ...link, page, path: url.pathname, anchor: unescape(url.hash.slice(1)) };
  });
}

export function linksIn(tree: Nodes, file: string): Link[] {
  return nodesIn(tree).flatMap((node) =>
    node.type === 'link' || node.type === 'definition'
      ? { href: node.url, file, line: node.position?.start.line ?? 1 }
      : [],
  );
}

export function linksOfMarkdown(file: string): Link[] {
  return linksIn(fromMarkdown(readFileSync(file)), file);
}

/** The ids that the page's headings get, and those that its tags set. */
export function anchorsIn(tree: Nodes): string[] {
  const slugger = new GithubSlugger();
  return nodesIn(tree).flatMap((node) => {
    if (node.type === 'heading') return slugger.slug(textOf(node));
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return [];
    const id = node.attributes.find((it) => it.type === 'mdxJsxAttribute' && it.name === 'id');
    return typeof id?.value === 'string' ? id.value : [];
  });
}

function textOf(heading: Nodes): string {
  return nodesIn(heading)
    .map((node) => ('value' in node ? node.value : ''))
    .join('');
}

export function nodesIn(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(nodesIn) : [])];
}
