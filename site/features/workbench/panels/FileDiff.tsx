import type { JSX } from 'preact';
import { noTranslate } from '../../../ui/no-translate.ts';
import { CodeLine } from '../editor/CodeLine.tsx';
import { highlight, type Span } from '../editor/highlight.ts';
import { diffBlocks, type LineRange } from './diff-blocks.ts';

interface FileDiffProps {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  /** What to call the two sides. */
  readonly labels: readonly [before: string, after: string];
}

/** Two columns where there is room, and one where there is not. */
export function FileDiff({ path, before, after, labels }: FileDiffProps): JSX.Element {
  const [left, right] = [highlight(before), highlight(after)];
  return (
    <figure class="wb-diff">
      <figcaption {...noTranslate}>{path}</figcaption>
      <div class="wb-diff-block wb-diff-legend">
        <span>− {labels[0]}</span>
        <span>+ {labels[1]}</span>
      </div>
      {diffBlocks(before, after).map((block) =>
        block.kind === 'skipped' ? (
          <p class="wb-diff-skipped">{block.left.count} lines the same</p>
        ) : (
          <div class="wb-diff-block" data-kind={block.kind} {...noTranslate}>
            <Side tag={block.kind === 'same' ? 'div' : 'del'} lines={left} range={block.left} />
            <Side tag={block.kind === 'same' ? 'div' : 'ins'} lines={right} range={block.right} />
          </div>
        ),
      )}
    </figure>
  );
}

interface SideProps {
  readonly tag: 'div' | 'del' | 'ins';
  readonly lines: readonly Span[][];
  readonly range: LineRange;
}

function Side({ tag: Tag, lines, range: { start, count } }: SideProps): JSX.Element {
  return (
    <Tag>
      {lines.slice(start, start + count).map((spans, index) => (
        <span class="wb-diff-line" data-line={start + index + 1}>
          <CodeLine spans={spans} />
          {'\n'}
        </span>
      ))}
    </Tag>
  );
}
