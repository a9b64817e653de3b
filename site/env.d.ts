/// <reference types="astro/client" />

interface ImportMetaEnv {
  /** Set in a SCORM package. The ordinary site's build drops the code that depends on it. */
  readonly IS_SCORM_BUILD?: true;
  /** In a SCORM package: `features/scorm/scope-page.ts`, bundled. */
  readonly SCORM_SCOPE_SCRIPT?: string;
}

declare module '*?bundle-browser' {
  const script: string;
  export default script;
}

declare module '*?bundle-node' {
  const script: string;
  export default script;
}

declare module '*?checks' {
  const program: import('../sandbox-runtime/protocol/job.ts').Program;
  export default program;
}

declare module 'virtual:di-lab/typings' {
  const typings: import('../sandbox-runtime/protocol/job.ts').Files;
  export default typings;
}

declare module 'virtual:di-lab/libraries' {
  const published: Record<
    import('../sandbox-runtime/protocol/libraries.ts').LibraryName,
    /** `code` and `typings` are addresses. */
    { code: string; typings: string; versions: Record<string, string> }
  >;
  export default published;
}

declare module 'virtual:di-lab/self-test' {
  const selfTest: import('../sandbox-runtime/engines/webcontainer/self-test.ts').SelfTest;
  export default selfTest;
}

declare module 'virtual:di-lab/content' {
  type SiteContent = import('./content/site-content.ts').SiteContent;
  export const course: SiteContent['course'];
  export const tracks: SiteContent['tracks'];
  export const catalog: SiteContent['catalog'];
  export const brand: SiteContent['brand'];
  export const settings: SiteContent['settings'];
  /** The dev server compiles and runs a lesson's code only when this asks for it. */
  export function resultsOf(
    lesson: import('./content/model.ts').Lesson,
  ): Promise<import('./content/run-lesson.ts').LessonResults>;
}

declare module 'virtual:di-lab/html-cache' {
  export function cachedHtml(input: unknown, render: () => Promise<string>): Promise<string>;
}

declare module 'virtual:di-lab/prose' {
  type Loaders<Module> = Readonly<Record<string, () => Promise<Module>>>;
  /** By lesson slug. */
  export const lessonProse: Loaders<import('astro').MDXInstance<object>>;
  /** By track slug. */
  export const trackNotes: Loaders<import('astro').MarkdownInstance<object>>;
}

declare namespace App {
  interface Locals {
    /** The lesson whose prose is being rendered. */
    lesson?: import('./content/model.ts').Lesson;
    /** Set where the lesson's workbenches must not touch saved work. */
    access?: 'scratch';
  }
}
