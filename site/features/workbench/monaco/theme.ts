import { editor } from './monaco-library.ts';

/** Gives Monaco the colours of the page's own highlighting, now and whenever the theme changes. */
export function followSiteTheme(root: HTMLElement): void {
  function apply(): void {
    const style = getComputedStyle(root);
    // The build shortens #ffffff to #fff, which Monaco refuses.
    const colour = (name: string): string =>
      style
        .getPropertyValue(name)
        .trim()
        .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
    const rule = (token: string, name: string): editor.ITokenThemeRule => ({
      token,
      foreground: colour(name),
    });

    editor.defineTheme('di-lab', {
      base: root.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
      inherit: false,
      rules: [
        rule('', '--lab-text'),
        rule('keyword', '--wb-keyword'),
        rule('type', '--wb-type'),
        rule('string', '--wb-string'),
        rule('regexp', '--wb-string'),
        rule('number', '--wb-number'),
        rule('comment', '--wb-comment'),
      ],
      colors: {
        focusBorder: colour('--lab-accent'),
        'editor.background': colour('--lab-surface'),
        'editor.foreground': colour('--lab-text'),
        'editor.lineHighlightBackground': `${colour('--lab-surface-hover')}66`,
        'editor.selectionBackground': `${colour('--lab-accent')}33`,
        'editorCursor.foreground': colour('--lab-text-strong'),
        'editorError.foreground': colour('--lab-fail'),
        'editorLineNumber.foreground': colour('--wb-comment'),
        'editorLineNumber.activeForeground': colour('--lab-text-strong'),
        'editorWidget.background': colour('--lab-page'),
        'editorWidget.border': colour('--lab-border-strong'),
        'editorSuggestWidget.selectedBackground': colour('--lab-accent-soft'),
        'editorSuggestWidget.selectedForeground': colour('--lab-text-strong'),
        'editorSuggestWidget.selectedIconForeground': colour('--lab-text-strong'),
        'list.highlightForeground': colour('--lab-accent'),
        'list.focusHighlightForeground': colour('--lab-accent'),
      },
    });
    editor.setTheme('di-lab');
  }

  apply();
  new MutationObserver(apply).observe(root, { attributeFilter: ['data-theme'] });
}
