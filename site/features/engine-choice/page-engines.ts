import { withBase } from '../../shared/urls.ts';
import { webContainerSupport } from './browser-support.ts';
import { EngineChoice } from './engine-choice.ts';
import { createPreferenceStore } from './preference.ts';
import { parseSettings, settingsFile, type SiteSettings } from '../../shared/settings.ts';

const inBrowser = typeof window !== 'undefined';

/** The composition root of a page's engines. There is one, because a page can boot only once. */
export const pageEngines = new EngineChoice({
  preferences: createPreferenceStore(() => window.localStorage, inBrowser ? location.search : ''),
  support: inBrowser
    ? webContainerSupport({
        userAgent: navigator.userAgent,
        isSecureContext,
        crossOriginIsolated: window.crossOriginIsolated,
      })
    : { level: 'full' },

  async loadWorker() {
    return (await import('./load-worker.ts')).createWorkerEngine();
  },

  // No third party is contacted unless the settings could be read and allow it.
  async loadWebContainer(onState) {
    if (import.meta.env.IS_SCORM_BUILD) return undefined;
    const settings = await fetchSettings();
    if (!settings.webContainers) return undefined;
    // A boot without a network would hang until the page is reloaded.
    if (!navigator.onLine) throw new Error('this device is offline');
    const { createWebContainerEngine } = await import('./load-webcontainer.ts');
    return createWebContainerEngine(settings.webContainerKey, onState);
  },
});

async function fetchSettings(): Promise<SiteSettings> {
  const response = await fetch(withBase(settingsFile)).catch(() => undefined);
  if (!response?.ok) throw new Error(`the site's ${settingsFile} could not be loaded`);
  return parseSettings(await response.json().catch(() => undefined));
}
