import type { LearnerRecord } from './learner-record.ts';

const keptInTab =
  'Your work is kept only until you close this tab. To keep it longer, export it on the Course page.';

export const notices = {
  noLms: `No learning platform was found, so your progress is not reported. ${keptInTab}`,
  notOpened: (cause: string): string =>
    `The course could not connect to your learning platform, and is trying again. If this message stays, close the course and open it again. (${cause})`,
  withoutLms: `Your progress is not reported to your learning platform. ${keptInTab}`,
  notSaved: (cause: string): string =>
    `Your learning platform has not saved your latest progress. The course is trying again, and you can keep working. If this message stays, open the course again in this browser. (${cause})`,
};

/** What the learner should know about this launch, if anything. */
export function noticeAbout({ readOnly, learnerId, carriesTicks }: LearnerRecord): string {
  return [
    readOnly && 'The course is open for viewing only, so your progress is not reported.',
    !carriesTicks &&
      'Your learning platform holds progress from a newer or different course, which has been left as it is. ' +
        'Exercises that you pass here will not be shown in another browser. Please tell your administrator.',
    !learnerId && `Your learning platform did not say who you are. ${keptInTab}`,
  ]
    .filter(Boolean)
    .join(' ');
}
