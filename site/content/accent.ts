type Rgb = readonly [number, number, number];

/** The accent's tokens in `styles/tokens.css`, for one theme. */
export type AccentShades = Readonly<
  Record<'accent' | 'accent-strong' | 'accent-soft' | 'on-accent', string>
>;

interface Theme {
  readonly page: string;
  /** The background that text stands out from least. No tint may be stronger. */
  readonly strongestSurface: string;
  /** What a shade is mixed with to stand out more. */
  readonly ink: string;
  readonly onAccent: string;
}

const themes = {
  light: { page: '#ffffff', strongestSurface: '#ebe6da', ink: '#000000', onAccent: '#ffffff' },
  dark: { page: '#12181b', strongestSurface: '#232e33', ink: '#ffffff', onAccent: '#0e1315' },
} satisfies Record<string, Theme>;

/** WCAG's level AA for body text. */
const readable = 4.5;

/** The colour itself where it is readable as text, or else the nearest shade that is. */
export function accentShades(colour: string, theme: keyof typeof themes): AccentShades {
  const { page, strongestSurface, ink, onAccent } = themes[theme];
  const accent = mixUntil(colour, ink, (it) => {
    const standsOut = contrast(it, page) > contrast(strongestSurface, page);
    return standsOut && contrast(it, strongestSurface) >= readable;
  });
  const faint = (it: string): boolean => contrast(it, page) <= contrast(strongestSurface, page);
  return {
    accent,
    'accent-strong': mix(accent, ink, 0.3),
    'accent-soft': mixUntil(mix(accent, page, 0.8), page, faint),
    'on-accent': onAccent,
  };
}

/** Overrides `styles/tokens.css`, wherever it stands in the page. */
export function accentCss(colour: string): string {
  const tokens = (theme: keyof typeof themes): string =>
    Object.entries(accentShades(colour, theme))
      .map(([name, value]) => `--lab-${name}:${value}`)
      .join(';');
  const dark = "html:root[data-theme='dark'],html[data-theme='dark'] ::backdrop";
  return `html:root,html ::backdrop{${tokens('light')}}@media screen{${dark}{${tokens('dark')}}}`;
}

/** As WCAG defines it: from 1 to 21. */
export function contrast(a: string, b: string): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

function luminance(colour: string): number {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  const [red, green, blue] = channels(colour);
  return 0.2126 * linear(red / 255) + 0.7152 * linear(green / 255) + 0.0722 * linear(blue / 255);
}

function mixUntil(colour: string, other: string, isDone: (mixed: string) => boolean): string {
  const steps = Array.from({ length: 100 }, (_, percent) => mix(colour, other, percent / 100));
  return steps.find(isDone) ?? other;
}

function mix(colour: string, other: string, share: number): string {
  const target = channels(other);
  const mixed = channels(colour).map((value, at) => value + (target[at]! - value) * share);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

function channels(colour: string): Rgb {
  const at = (start: number): number => Number.parseInt(colour.slice(start, start + 2), 16);
  return [at(1), at(3), at(5)];
}
