// In a package, the browser gets this module in place of `shared/urls.ts`.
import { withIndexFile } from '../../shared/scorm/package-paths.ts';
import { lessonUrl as siteLessonUrl } from '../../shared/urls.ts';

// Every script lies one folder below the package's root, wherever the LMS has put that.
const scriptUrl = import.meta.url;
const root = new URL('..', scriptUrl).pathname;

export function withBase(path: string, base: string = root): string {
  return base + withIndexFile(path.replace(/^\//, ''));
}

export function lessonUrl(slugOrId: string, base: string = root): string {
  return withBase(siteLessonUrl(slugOrId, '/'), base);
}
