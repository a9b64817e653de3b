const allSections = [
  { label: 'Course', path: '/course/' },
  { label: 'Tracks', path: '/tracks/' },
  { label: 'Playground', path: '/playground/' },
  { label: 'Reference', path: '/reference/' },
  { label: 'Classes', path: '/class/' },
  { label: 'Report', path: '/report/' },
] as const;

const notInPackage = ['/tracks/', '/class/', '/report/'];

export const sections = allSections.filter(
  ({ path }) => !(import.meta.env.IS_SCORM_BUILD && notInPackage.includes(path)),
);

/** The value of `aria-current` for a link: its own page, or a page beneath it. */
export function ariaCurrent(href: string, pathname: string): 'page' | 'true' | undefined {
  const here = pathname.replace(/\/?$/, '/');
  if (here === href) return 'page';
  return here.startsWith(href) ? 'true' : undefined;
}
