import type { PublishedWorkbench } from '../../../shared/catalog.ts';
import { withBase } from '../../../shared/urls.ts';
import { useLoaded, type Loaded } from '../../../ui/use-loaded.tsx';

export function usePublished(id: string): Loaded<PublishedWorkbench> {
  return useLoaded(async () => {
    const response = await fetch(withBase(`/workbenches/${id}.json`)).catch(() => undefined);
    if (!response?.ok) throw new Error('The code could not be downloaded.');
    return response.json();
  }, 'Fetching the code…');
}
