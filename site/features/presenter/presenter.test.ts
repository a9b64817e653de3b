import { describe, expect, it } from 'vitest';
import { fragmentOf, indexIn } from './step-fragment.ts';
import { commandFor } from './keys.ts';
import { splitSteps } from '../../components/presenter/split-steps.ts';

const heading = (text) =>
  `<div class="sl-heading-wrapper"><h2>${text}</h2><a><span>Section titled</span></a></div>\n`;
const bench =
  '<div id="x"><astro-island><div data-workbench="a/x"><h3>In</h3></div></astro-island></div>';
const paragraph = (lines, end = '.') => `<p>${'word '.repeat(16 * lines).trim()}${end}</p>\n`;
const htmlOf = (steps) => steps.map((step) => step.html);

describe('splitSteps', () => {
  it('cuts at headings and workbenches, and loses nothing', () => {
    const parts = [
      '\n<style>a{}</style><p>Intro &amp; é 😀</p>\n',
      `${heading('One &lt;T&gt;')}<p>Text</p>`,
      `${bench}<script>"<p>"</script>\n`,
      '<p>After</p>',
      heading('Two') + heading('Three') + bench,
    ];
    const steps = splitSteps(parts.join(''));
    expect(htmlOf(steps)).toEqual(parts);
    expect(steps.map((step) => [step.kind, step.heading, step.continues])).toEqual([
      ['prose', undefined, true],
      ['prose', 'One <T>', false],
      ['workbench', 'One <T>', true],
      ['prose', 'One <T>', true],
      ['workbench', 'Three', false],
    ]);
  });

  it('cuts long prose between blocks, but not after a heading or a colon', () => {
    const parts = [
      heading('Long') + paragraph(20),
      paragraph(4) + paragraph(3),
      `${paragraph(1, ':')}<pre>${'code\n'.repeat(8)}</pre>`,
      `${heading('Two')}${paragraph(1)}<figure data-figure>${paragraph(30)}</figure>`,
      '<figure data-figure></figure>',
    ];
    expect(htmlOf(splitSteps(parts.join('')))).toEqual(parts);
  });

  it('cuts a tall panel, and gives each part the frame and the label', () => {
    const panel = (content) => `<div class="x" role="note"> <p>Label &amp;</p>${content}</div>`;
    const parts = [paragraph(3) + paragraph(4), `<pre>${'code\n'.repeat(9)}</pre>`, paragraph(6)];
    expect(htmlOf(splitSteps(panel(parts.join(''))))).toEqual(parts.map(panel));
  });
});

it.each([
  ['ArrowRight', ['next', 'next', undefined, undefined]],
  ['PageDown', ['forward', 'forward', 'forward', undefined]],
  ['PageUp', ['back', 'back', 'back', undefined]],
  [' ', ['forward', undefined, undefined, undefined]],
  ['f', ['full-screen', undefined, undefined, undefined]],
])('the key "%s" is left to whatever needs it', (key, expected) => {
  const focuses = ['page', 'control', 'widget', 'editor'];
  expect(focuses.map((focus) => commandFor({ key }, focus))).toEqual(expected);
  expect(commandFor({ key, altKey: true }, 'page')).toBeUndefined();
});

it('reads a step from the address, within the lesson', () => {
  const fragments = [fragmentOf(2), '#step=0', '#step=99', '#step=-1', '#recap', ''];
  expect(fragments.map((it) => indexIn(it, 5))).toEqual([2, 0, 4, undefined, undefined, undefined]);
});
