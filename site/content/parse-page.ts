import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { mdxFromMarkdown, type MdxJsxFlowElement, type MdxJsxTextElement } from 'mdast-util-mdx';
import { mdxjs } from 'micromark-extension-mdxjs';
import { checkProse } from './check-prose.ts';
import type { Report } from './course-error.ts';
import { frontMatterSchema, type FrontMatter } from './front-matter.ts';
import { anchorsIn, linksIn } from './links.ts';
import type { Link } from './model.ts';
import { frontMatterPattern, withPlainStructure } from './page-text.ts';
import { parseYaml } from './parse-yaml.ts';

/** One use of a component in a lesson's MDX. */
export interface Tag {
  readonly component: string;
  readonly line: number;
  /** An attribute that is not a plain string has the value `undefined`. */
  readonly attributes: ReadonlyMap<string, string | undefined>;
  /** The components inside it, at any depth. */
  readonly inner: readonly Tag[];
  /** Its Markdown, without the components inside it. */
  readonly prose: string;
}

export interface Page {
  readonly frontMatter: FrontMatter | undefined;
  readonly tags: readonly Tag[];
  /** Its own `import` and `export` statements. */
  readonly moduleCode: string;
  readonly links: readonly Link[];
  readonly anchors: readonly string[];
}

type Element = MdxJsxFlowElement | MdxJsxTextElement;

export function parsePage(saved: string, file: string, report: Report): Page | undefined {
  const text = withPlainStructure(saved);
  const [block = '', yaml] = frontMatterPattern.exec(text) ?? [];
  if (yaml === undefined || !text.startsWith(block)) {
    const fields = 'title, description and minutes, between two lines of ---';
    report(file, `Start the lesson with its front matter: ${fields}.`, 1);
    return undefined;
  }
  const frontMatter = parseYaml(yaml, frontMatterSchema, file, report)?.data;

  // Blank lines take the front matter's place, so that line numbers stay correct.
  const body = block.replace(/[^\n]/g, '') + text.slice(block.length);
  try {
    const tree = fromMarkdown(body, {
      extensions: [mdxjs()],
      mdastExtensions: [mdxFromMarkdown()],
    });
    const statements = tree.children.flatMap((it) => (it.type === 'mdxjsEsm' ? it.value : []));
    checkProse(tree, file, report);
    return {
      frontMatter,
      tags: tagsIn(tree, body),
      moduleCode: statements.join('\n'),
      links: linksIn(tree, file),
      anchors: anchorsIn(tree),
    };
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    const fix = /=\s*[“”„‘’«]/.test(text.split('\n')[(line ?? 0) - 1] ?? '')
      ? 'Curly quotes do not count as quotes: use straight ones (").'
      : 'Close every tag, and put a < or { that is meant as text in backticks.';
    report(file, `Invalid MDX: ${message}. ${fix}`, line);
    return undefined;
  }
}

function elementsIn(node: Nodes): Element[] {
  if (!('children' in node)) return [];
  return node.children.flatMap((child) => {
    const isElement = child.type === 'mdxJsxFlowElement' || child.type === 'mdxJsxTextElement';
    const isComponent = isElement && /^[A-Z]/.test(child.name ?? '');
    return [...(isComponent ? [child] : []), ...elementsIn(child)];
  });
}

function tagsIn(node: Nodes, source: string): Tag[] {
  return elementsIn(node).map((element) => ({
    component: element.name ?? '',
    line: element.position?.start.line ?? 1,
    attributes: new Map(
      element.attributes.map((attribute) => [
        attribute.type === 'mdxJsxAttribute' ? attribute.name : '...',
        typeof attribute.value === 'string' ? attribute.value : undefined,
      ]),
    ),
    inner: tagsIn(element, source),
    prose: proseOf(element, source),
  }));
}

function proseOf(element: Element, source: string): string {
  const sourceOf = ({ position }: Nodes): string => {
    const indent = new RegExp(`^ {1,${Math.max(1, (position?.start.column ?? 1) - 1)}}`, 'gm');
    const text = source.slice(position?.start.offset, position?.end.offset);
    return position?.start.column === 1 ? text : text.replace(indent, '');
  };
  return element.children
    .filter((child) => elementsIn({ type: 'root', children: [child] }).length === 0)
    .map(sourceOf)
    .join(element.type === 'mdxJsxFlowElement' ? '\n\n' : '')
    .trim();
}
