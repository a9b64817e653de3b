import { readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { Link } from './model.ts';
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

export function linksIn(tree: Nodes, file: string): Link[] {
  return nodesIn(tree).flatMap((node) =>
    node.type === 'link' || node.type === 'definition'
      ? { href: node.url, file, line: node.position?.start.line ?? 1 }
      : [],
  );
}

export function linksOfNotes(track: Track): Link[] {
  return track.hasNotes ? linksOfMarkdown(notesFileOf(track)) : [];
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

function nodesIn(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(nodesIn) : [])];
}
