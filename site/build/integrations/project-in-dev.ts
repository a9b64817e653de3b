import { normalizePath, type Plugin } from 'vite';
import { lessonDirectoriesOf, type CourseSource } from '../../content/course-source.ts';
import type { ProjectConfig } from '../../content/read-config.ts';

/** A team's files lie outside the root, where the dev server would neither watch nor serve them. */
export function projectInDev(source: CourseSource, config: ProjectConfig | undefined): Plugin {
  return {
    name: 'di-lab:project-in-dev',
    apply: 'serve',
    // For the lessons' images. The rest of the project, with its class data, stays private.
    configResolved: ({ server }) =>
      void server.fs.allow.push(...lessonDirectoriesOf(source).map(normalizePath)),
    configureServer({ watcher }) {
      if (config) watcher.add(config.file);
    },
  };
}
