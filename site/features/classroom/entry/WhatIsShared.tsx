import type { JSX } from 'preact';
import type { CatalogTrack } from '../../../shared/catalog.ts';

interface WhatIsSharedProps {
  readonly track: string;
  readonly tracks: readonly CatalogTrack[];
}

/** This text must match what `ClassSync` and `watchClass` send. */
export function WhatIsShared({ track, tracks }: WhatIsSharedProps): JSX.Element {
  const title = tracks.find(({ slug }) => slug === track)?.title ?? track;
  return (
    <>
      <h3>What is shared with the instructor</h3>
      <ul class="class-bullets">
        <li>Your display name, when you joined, and your requests for help.</li>
        <li>Whether you are online, and which lesson you have open.</li>
        <li>Your answers in votes and to the track’s predictions. The room sees only totals.</li>
        <li>
          For each exercise of the track “{title}”, also work from before you joined:
          <ul class="class-bullets">
            <li>your latest code, as you type it, and when it last changed;</li>
            <li>the code that passed;</li>
            <li>whether you are working on it, are stuck or have passed;</li>
            <li>which checks fail, and how many tries in a row have not passed;</li>
            <li>whether you have viewed the solution.</li>
          </ul>
        </li>
      </ul>
      <p>
        Other exercises, examples and the playground are not shared. The instructor can show your
        code to the room, without your name, and can export it. You can leave at any time. That
        deletes your data from the class server, but not from an export or a backup that was made
        earlier.
      </p>
    </>
  );
}
