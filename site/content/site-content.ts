import type { Catalog } from '../shared/catalog.ts';
import { defaultSettings, type SiteSettings } from '../shared/settings.ts';
import { brandOf, type Brand } from './brand.ts';
import { catalogOf } from './build-catalog.ts';
import type { CourseSource } from './course-source.ts';
import { describeLeftOut } from './left-out.ts';
import type { Course } from './model.ts';
import { onlyTrack } from './only-track.ts';
import { readCurriculum } from './read-curriculum.ts';
import type { Track } from './read-tracks.ts';

/** All that pages know of the lessons folder without running its code. It is plain data. */
export interface SiteContent {
  readonly course: Course;
  readonly tracks: readonly Track[];
  readonly catalog: Catalog;
  readonly brand: Brand;
  readonly settings: SiteSettings;
  /** For the build's output. */
  readonly notes: readonly string[];
}

export function readSiteContent(source: CourseSource): SiteContent {
  const whole = readCurriculum(source);
  const curriculum = source.scormTrack ? onlyTrack(whole, source.scormTrack) : whole;
  const { course, tracks, project } = curriculum;
  return {
    course,
    tracks,
    catalog: catalogOf(course, tracks),
    brand: brandOf(project?.config),
    settings: project?.config.settings ?? defaultSettings,
    notes: describeLeftOut(source, curriculum),
  };
}
