import { counted } from '../../shared/counted.ts';
import { withBase } from '../../shared/urls.ts';

interface Section {
  readonly title: string;
  /** From the site's root. */
  readonly url: string;
  /** Escaped HTML, with each match in a `mark`. */
  readonly excerpt: string;
  readonly weighted_locations: readonly { readonly balanced_score: number }[];
}

interface FoundPage {
  readonly meta: { readonly title: string };
  readonly sub_results: readonly Section[];
}

/** The part of Pagefind's API in use here. */
export interface Pagefind {
  /** Null when a later search has replaced this one. */
  debouncedSearch(query: string): Promise<{ results: { data(): Promise<FoundPage> }[] } | null>;
}

const maxPages = 10;
const maxSectionsPerPage = 2;

/** Neither Pagefind nor its index is fetched before somebody types. */
export function connectSearch(page: Document, load: (attempt: number) => Promise<Pagefind>): void {
  const dialog = page.querySelector<HTMLDialogElement>('dialog[data-search]')!;
  const input = dialog.querySelector('input')!;
  const status = dialog.querySelector('[role=status]')!;
  const list = dialog.querySelector('ul')!;
  let pagefind: Promise<Pagefind> | undefined;
  let attempts = 0;

  function show(message: string, items: readonly HTMLElement[] = []): void {
    status.textContent = message;
    list.replaceChildren(...items);
  }

  async function search(query: string): Promise<void> {
    if (query === '') return show('');
    pagefind ??= load(attempts++);
    const found = await (await pagefind).debouncedSearch(query);
    if (!found) return;
    const pages = await Promise.all(found.results.slice(0, maxPages).map((it) => it.data()));
    if (query !== input.value.trim()) return;
    const count = found.results.length;
    const shown = count > pages.length ? ` These are the best ${pages.length}.` : '';
    show(
      count === 0
        ? `Nothing was found for “${query}”.`
        : `Found on ${counted(count, 'page')}.${shown}`,
      pages.flatMap((it) => bestSections(it).map((section) => resultItem(page, it, section))),
    );
  }

  input.addEventListener('input', () => {
    search(input.value.trim()).catch(() => {
      pagefind = undefined;
      show(
        import.meta.env.DEV
          ? 'Search works only in the built site.'
          : 'The search index could not be loaded. Check the connection and type again.',
      );
    });
  });
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    list.querySelector('a')?.focus();
  });
  dialog.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a, [data-search-close]')) dialog.close();
  });
  page.querySelector('[data-search-opener]')!.addEventListener('click', () => dialog.showModal());
  page.addEventListener('keydown', (event) => {
    // The editor has shortcuts of its own that start with Ctrl+K.
    if (event.defaultPrevented || event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    dialog.showModal();
  });
}

function bestSections({ sub_results }: FoundPage): Section[] {
  const score = (section: Section): number =>
    section.weighted_locations.reduce((sum, match) => sum + match.balanced_score, 0);
  return [...sub_results].sort((a, b) => score(b) - score(a)).slice(0, maxSectionsPerPage);
}

function resultItem(page: Document, { meta }: FoundPage, section: Section): HTMLElement {
  const title = page.createElement('strong');
  title.textContent =
    section.title === meta.title ? meta.title : `${meta.title} › ${section.title}`;
  const excerpt = page.createElement('span');
  excerpt.innerHTML = section.excerpt;
  const link = page.createElement('a');
  link.href = withBase(section.url);
  link.append(title, excerpt);
  const item = page.createElement('li');
  item.append(link);
  return item;
}
