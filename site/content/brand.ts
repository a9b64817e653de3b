import { accentCss } from './accent.ts';
import type { ProjectConfig } from './read-config.ts';
import type { Logo } from './read-logo.ts';

/** The name and looks of a site. */
export interface Brand {
  readonly title: string;
  /** Whether a team has given the site its name. */
  readonly isOwn: boolean;
  readonly welcome?: readonly string[];
  readonly logo?: Logo;
  readonly css?: string;
}

export function brandOf(config: ProjectConfig | undefined): Brand {
  if (!config) return { title: 'DI Lab', isOwn: false };
  const { title, welcome, logo, accent } = config;
  return { title, isOwn: true, welcome, logo, css: accent && accentCss(accent) };
}
