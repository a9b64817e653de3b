import { readFileSync } from 'node:fs';
import type { AstroIntegration } from 'astro';
import type { Plugin, ViteDevServer } from 'vite';
import type { CachedToolchain } from '../../../sandbox-runtime/assets/cached-toolchain.ts';
import { lessonDirectoriesOf, type CourseSource } from '../../content/course-source.ts';
import { isBelow } from '../../content/disk.ts';
import { withPlainStructure } from '../../content/page-text.ts';
import type { ProjectConfig } from '../../content/read-config.ts';
import { counted } from '../../shared/counted.ts';
import { decodeText } from '../../shared/decode-text.ts';
import type { Lesson } from '../../content/model.ts';
import { runLesson, runLessons, type LessonResults } from '../../content/run-lesson.ts';
import { readSiteContent, type SiteContent } from '../../content/site-content.ts';
import { toAstroError } from './project.ts';
import { liveModule, proseModule } from './virtual-modules.ts';

const proseId = '\0virtual:di-lab/prose';
const virtualIds = /virtual:di-lab\/(content|prose)$/;
/** Copying a lesson folder fires many events, which should cause one reload. */
const debounceMilliseconds = 150;

/** Gives pages the lessons folder as virtual modules, and reloads them when it changes. */
export function lessons(
  source: CourseSource,
  config: ProjectConfig | undefined,
  toolchain: CachedToolchain,
): AstroIntegration {
  return {
    name: 'di-lab:lessons',
    hooks: {
      'astro:config:setup': async ({ command, updateConfig, logger, addWatchFile }) => {
        // The base path and the links depend on it, so a change restarts the dev server.
        if (config) addWatchFile(config.file);
        const read = async (): Promise<SiteContent> => readSiteContent(source);
        const content = cached(() => read().catch(toAstroError));
        // Validate before Astro parses a lesson, because its errors do not say what to do.
        if (command === 'build') {
          const { course, notes } = await content.get();
          for (const note of notes) logger.info(note);
          const all = course.lessons;
          const ran = await runLessons(all, toolchain).catch(toAstroError);
          logger.info(`Ran the code of ${ran.length} of ${counted(all.length, 'lesson')}.`);
        }
        const watched = [
          ...lessonDirectoriesOf(source),
          ...(config?.logo ? [config.logo.file] : []),
        ];
        updateConfig({ vite: { plugins: [contentPlugin(watched, content, toolchain)] } });
      },
    },
  };
}

interface Cached<T> {
  get(): Promise<T>;
  invalidate(): void;
}

function cached<T>(read: () => Promise<T>): Cached<T> {
  let value: Promise<T> | undefined;
  return { get: () => (value ??= read()), invalidate: () => (value = undefined) };
}

function contentPlugin(
  watched: readonly string[],
  content: Cached<SiteContent>,
  toolchain: CachedToolchain,
): Plugin {
  const isInLessons = (path: string): boolean => watched.some((it) => isBelow(it, path));
  const results = new WeakMap<Lesson, Promise<LessonResults>>();
  function resultsOf(lesson: Lesson): Promise<LessonResults> {
    const result = results.get(lesson) ?? runLesson(lesson, toolchain());
    results.set(lesson, result);
    return result.catch((error: unknown) => {
      results.delete(lesson);
      return toAstroError(error);
    });
  }

  return {
    name: 'di-lab:content',
    enforce: 'pre',
    resolveId: { filter: { id: virtualIds }, handler: (id) => `\0${virtualIds.exec(id)![0]}` },
    load: {
      filter: { id: [virtualIds, /\.mdx$/] },
      async handler(id) {
        if (!virtualIds.test(id)) {
          // Normalises the encoding and line ends that the author's editor wrote.
          return isInLessons(id) ? withPlainStructure(decodeText(readFileSync(id))) : null;
        }
        if (this.environment.name === 'client') {
          this.error('This module holds the whole course. In the browser, fetch course.json.');
        }
        const read = await content.get();
        if (id === proseId) return proseModule(read, this.environment.mode === 'dev');
        return liveModule(id, { ...read, resultsOf });
      },
    },
    configureServer(server) {
      let reload: NodeJS.Timeout | undefined;
      server.watcher.add(watched).on('all', (_event, path) => {
        if (!isInLessons(path)) return;
        clearTimeout(reload);
        reload = setTimeout(() => {
          content.invalidate();
          reloadContent(server);
        }, debounceMilliseconds);
      });
    },
  };
}

function reloadContent(server: ViteDevServer): void {
  for (const { moduleGraph, hot } of Object.values(server.environments)) {
    for (const [id, module] of moduleGraph.idToModuleMap) {
      if (virtualIds.test(id)) moduleGraph.invalidateModule(module);
    }
    hot.send({ type: 'full-reload' });
  }
}
