import { catalogOf } from '../../content/build-catalog.ts';
import { onlyTrack } from '../../content/only-track.ts';
import type { Curriculum } from '../../content/read-curriculum.ts';
import type { Track } from '../../content/read-tracks.ts';
import { UserError } from '../../server/user-error.ts';
import { maxTicks, tickCode, tickSubjects } from '../../shared/scorm/suspend-data.ts';

/** Throws unless there is such a track and an LMS can hold all of its ticks. */
export function chooseTrack(curriculum: Curriculum, slug: string): Track {
  const { tracks } = curriculum;
  const track = tracks.find((it) => it.slug === slug);
  if (!track) {
    const advice =
      tracks.length > 0
        ? `This course has: ${tracks.map((it) => it.slug).join(', ')}.`
        : 'This course has none: add one in lessons/tracks/.';
    throw new UserError(`There is no track "${slug}". ${advice}`);
  }
  checkTicksFit(slug, tickSubjects(catalogOf(onlyTrack(curriculum, slug).course, []).lessons));
  return track;
}

export function checkTicksFit(slug: string, subjects: readonly string[]): void {
  if (subjects.length > maxTicks) {
    throw new UserError(
      `The track "${slug}" has ${subjects.length} exercises and lessons without exercises. ` +
        `SCORM 1.2 has room to remember ${maxTicks}. Split the track in two.`,
    );
  }
  const byCode = new Map<string, string>();
  for (const subject of subjects) {
    const other = byCode.get(tickCode(subject));
    if (other !== undefined) {
      throw new UserError(
        `By chance, "${other}" and "${subject}" have the same code in the LMS, so a tick for one ` +
          'would tick both. Rename the newer of the two.',
      );
    }
    byCode.set(tickCode(subject), subject);
  }
}
