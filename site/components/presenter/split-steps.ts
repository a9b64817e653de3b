import { DomUtils, parseDocument } from 'htmlparser2';

export interface Step {
  readonly kind: 'prose' | 'workbench';
  readonly html: string;
  /** The heading that the step falls under. */
  readonly heading?: string;
  /** True if that heading is on an earlier step. */
  readonly continues: boolean;
}

type Node = ReturnType<typeof parseDocument>['children'][number];
type Element = Extract<Node, { attribs: unknown }>;

interface Block {
  readonly kind: 'heading' | 'workbench' | 'text' | 'invisible';
  readonly html: string;
  readonly text: string;
  readonly lines: number;
}

// What a 16:9 screen holds under a heading, at the sizes in presenter.css.
const linesPerStep = 12;
const charactersPerLine = 84;
const gapInLines = 0.6;
const codeLineInLines = 0.72;
const figureInLines = 9.5;
/** A little more than fits, because smaller text is better than code without its paragraph. */
const linesPerPanel = 13;

/**
 * Cuts a rendered lesson at its headings and workbenches, and between blocks where prose would
 * not fit on a screen. The steps hold all of the content, in order.
 */
export function splitSteps(html: string): Step[] {
  let heading: string | undefined;
  return groupBlocks(blocksOf(html), linesPerStep).map((group) => {
    const own = group.findLast(({ kind }) => kind === 'heading');
    heading = own?.text ?? heading;
    const kind = group.some((block) => block.kind === 'workbench') ? 'workbench' : 'prose';
    return { kind, html: htmlOf(group), heading, continues: !own };
  });
}

/** `room` is the number of lines that a group may fill. */
function groupBlocks(blocks: readonly Block[], room: number): Block[][] {
  const groups: Block[][] = [];
  let pending: Block[] = [];
  for (const block of blocks) {
    const group = groups.at(-1);
    if (block.kind === 'invisible') {
      (group ?? pending).push(block);
    } else if (group && belongsIn(group, block, room)) {
      group.push(block);
    } else {
      groups.push([...pending, ...(group ? takeLeadIn(group, block, room) : []), block]);
      pending = [];
    }
  }
  return groups;
}

function belongsIn(group: readonly Block[], block: Block, room: number): boolean {
  const seen = group.filter(({ kind }) => kind !== 'invisible');
  if (seen.every(({ kind }) => kind === 'heading')) return true;
  if (block.kind !== 'text' || seen.some(({ kind }) => kind === 'workbench')) return false;
  return sum([...seen, block].map(({ lines }) => lines)) <= room;
}

/** A paragraph that ends in a colon moves to the step of the list or code that it introduces. */
function takeLeadIn(group: Block[], next: Block, room: number): Block[] {
  const texts = group.filter(({ kind }) => kind === 'text');
  const last = texts.at(-1);
  if (next.kind !== 'text' || texts.length < 2 || !last?.text.endsWith(':')) return [];
  return last.lines + next.lines <= room ? group.splice(group.indexOf(last)) : [];
}

function blocksOf(html: string): Block[] {
  const nodes = parseDocument(html, { withStartIndices: true, withEndIndices: true }).children;
  return nodes.flatMap((node, index) => {
    const start = index === 0 ? 0 : node.startIndex!;
    const slice = html.slice(start, nodes[index + 1]?.startIndex ?? html.length);
    const block = { ...describe(node), html: slice };
    const isPanel = 'attribs' in node && node.attribs.role === 'note';
    return isPanel && block.lines > linesPerStep ? splitPanel(node, html) : block;
  });
}

/** Each part of a tall panel has the panel's frame, and its first child, which is its label. */
function splitPanel(panel: Element, html: string): Block[] {
  const contentStart = panel.children.find((child) => 'attribs' in child)!.endIndex! + 1;
  const contentEnd = panel.children.at(-1)!.endIndex! + 1;
  const opening = html.slice(panel.startIndex!, contentStart);
  const content = html.slice(contentStart, contentEnd);
  return groupBlocks(blocksOf(content), linesPerPanel).map((group) => ({
    kind: 'text',
    html: `${opening}${htmlOf(group)}</${panel.name}>`,
    text: '',
    lines: linesPerStep,
  }));
}

function describe(node: Node): Omit<Block, 'html'> {
  const text = DomUtils.innerText(node).trim();
  if (!('attribs' in node))
    return { kind: text ? 'text' : 'invisible', text, lines: linesOf(node) };
  if (['script', 'style', 'link', 'template'].includes(node.name)) {
    return { kind: 'invisible', text: '', lines: 0 };
  }
  if (DomUtils.findOne(({ attribs }) => 'data-workbench' in attribs, [node])) {
    return { kind: 'workbench', text: '', lines: 0 };
  }
  const isWrapper = node.attribs.class?.includes('sl-heading-wrapper');
  const heading = DomUtils.findOne(({ name }) => /^h[1-6]$/.test(name), [node], isWrapper ?? false);
  if (heading) return { kind: 'heading', text: DomUtils.innerText(heading).trim(), lines: 0 };
  return { kind: 'text', text, lines: linesOf(node) + gapInLines };
}

/** An estimate. The page shrinks a step that turns out too tall. */
function linesOf(node: Node): number {
  const text = DomUtils.innerText(node).trim();
  const wrapped = Math.ceil(text.replace(/\s+/g, ' ').length / charactersPerLine);
  if (!('attribs' in node)) return wrapped;
  if ('data-figure' in node.attribs) return figureInLines;
  if (node.name === 'pre') return text.split('\n').length * codeLineInLines + 1.5;
  if (node.name === 'tr') return wrapped + 0.4;
  if (node.name === 'p' || node.name === 'li') return wrapped + 0.2;
  return sum(node.children.map(linesOf));
}

function htmlOf(blocks: readonly Block[]): string {
  return blocks.map(({ html }) => html).join('');
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
