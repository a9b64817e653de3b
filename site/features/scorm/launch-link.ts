import type { Entry } from '../../shared/progress/entries.ts';

/** What the launch page, which stays open, offers to the pages that come and go in its frame. */
export interface LaunchLink {
  /** Goes before every storage key. Missing if the LMS has not said who the learner is. */
  readonly storagePrefix?: string;
  /** What the LMS has ticked. */
  ticks(): readonly Entry[];
  reportWork(entries: readonly Entry[]): void;
  reportPlace(lessonSlug: string, anchor: string): void;
}

type Host = Window & { diLabLaunch?: LaunchLink };

export function offerLaunchLink(launchPage: Host, link: LaunchLink): void {
  launchPage.diLabLaunch = link;
}

/** From the page around this one or, in a tab that the course opened, around its opener. */
export function findLaunchLink(page: Window): LaunchLink | undefined {
  try {
    return (page.parent as Host).diLabLaunch ?? (page.opener?.parent as Host | null)?.diLabLaunch;
  } catch {
    // That window has another origin, so it is not the launch page.
    return undefined;
  }
}
