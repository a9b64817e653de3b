import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Root } from 'mdast';
import type { Report } from './course-error.ts';
import { nodesIn } from './links.ts';

/** The names that MDX itself gives a page. */
const givenNames = ['frontmatter', 'props'];

/** Reports the mistakes that Astro would meet only while it renders, and without the line. */
export function checkProse(tree: Root, file: string, report: Report): void {
  const hasModuleCode = tree.children.some(({ type }) => type === 'mdxjsEsm');
  for (const node of nodesIn(tree)) {
    const refuse = (message: string): void => report(file, message, node.position?.start.line);
    if (node.type === 'image' && isMissing(node.url, file)) {
      refuse(`There is no image "${node.url}". Give its path from this file's folder.`);
    } else if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      const name = /^\s*([a-z_]\w*)\s*$/i.exec(node.value)?.[1];
      if (name && !hasModuleCode && !givenNames.includes(name)) {
        refuse(`MDX runs {${name}} as code. To show it, put it in backticks.`);
      }
    }
  }
}

function isMissing(url: string, file: string): boolean {
  const isRelative = !/^([a-z][a-z\d+.-]*:|\/)/i.test(url);
  return isRelative && !existsSync(new URL(url, pathToFileURL(file)));
}
