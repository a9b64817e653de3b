/**
 * The base path that a package is built with. Addresses that begin with it are made relative
 * afterwards. It is part of every storage key, so changing it would hide learners' work.
 */
export const packageBase = '/di-lab-scorm/';

/** Where the build puts the launch page, which the package holds as its `index.html`. */
export const launchRoute = 'scorm-launch';

/** The page that stands in for the site's home page. */
export const overviewPath = 'course/';

/** An LMS serves files and no folders: `lessons/x/#y` becomes `lessons/x/index.html#y`. */
export function withIndexFile(path: string): string {
  return path.replace(/^([^?#]*\/)(?=[?#]|$)/, '$1index.html');
}
