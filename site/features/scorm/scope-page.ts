// The first script of every page in a package. It replaces `localStorage` itself, so that no
// feature can read another learner's data, whether or not that feature knows of SCORM.
import { findLaunchLink } from './launch-link.ts';
import { scopedStorage } from './scoped-storage.ts';

const prefix = findLaunchLink(window)?.storagePrefix;
const browserStorage = Object.getOwnPropertyDescriptor(window, 'localStorage')?.get;

Object.defineProperty(window, 'localStorage', {
  // An unknown learner's work must not be left for the next one, so it ends with the tab.
  get: () => (prefix ? scopedStorage(browserStorage?.call(window), prefix) : sessionStorage),
});
