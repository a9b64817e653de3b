export const basePathRule =
  'Give only the path, such as /training/di-lab/, in ASCII letters, digits, dots, hyphens and underscores';

/** The sub-path of a site, with a slash at each end. Undefined if it breaks `basePathRule`. */
export function parseBasePath(written: string): string | undefined {
  const segments = written.split('/').filter(Boolean);
  const valid = segments.every((segment) => /^[\w.~-]+$/.test(segment) && !/^\.+$/.test(segment));
  return valid ? `/${segments.map((segment) => `${segment}/`).join('')}` : undefined;
}
