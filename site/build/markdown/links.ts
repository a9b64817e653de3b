import { fileURLToPath } from 'node:url';
import { posix, relative, sep } from 'node:path';
import { defineHastPlugin, type HastPluginEntry } from 'satteri';
import type { Relink } from '../../content/left-out.ts';
import { withBase } from '../../shared/urls.ts';
import { routeOfFile } from '../../shared/reference-documents.ts';

/**
 * Where a link leads on the site. Undefined if it leads to a file that only the repository has.
 * @param file The linking file, from the repository's root.
 */
export function siteHref(
  href: string,
  file: string,
  base: string,
  relink: (route: string) => string | undefined = (route) => route,
): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/|#)/i.test(href)) return href;
  if (!href.startsWith('/') && !file.startsWith('docs/')) return href;
  const route = href.startsWith('/') ? href : routeFromDocument(href, file);
  const target = route && relink(route);
  return target && withBase(target, base);
}

function routeFromDocument(href: string, file: string): string | undefined {
  const [path = '', anchor] = href.split('#');
  const route = routeOfFile(posix.join(posix.dirname(file), path));
  return route && route + (anchor ? `#${anchor}` : '');
}

/** Adds the base to links from the root, and turns links between docs into links between pages. */
export function siteLinks(
  root: string,
  base: string,
  relink: Relink = (href) => href,
): HastPluginEntry {
  return ({ fileURL }) => {
    const path = fileURL ? fileURLToPath(fileURL) : root;
    const file = relative(root, path).replaceAll(sep, '/');
    return defineHastPlugin({
      name: 'di-lab:links',
      element: [
        {
          filter: ['a'],
          visit(node, context) {
            const href = siteHref(String(node.properties.href ?? '#'), file, base, (route) =>
              relink(route, path),
            );
            if (href !== undefined) context.setProperty(node, 'href', href);
            else context.replaceNode(node, [...node.children]);
          },
        },
        {
          filter: ['img'],
          visit(node, context) {
            const source = String(node.properties.src);
            if (/^\/(?!\/)/.test(source)) context.setProperty(node, 'src', withBase(source, base));
          },
        },
      ],
    });
  };
}
