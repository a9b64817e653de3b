// The composition root: what the workbenches of a page share, and how each one is put together.
import { computed, type ReadonlySignal } from '@preact/signals';
import type { Compiler } from '../../../sandbox-runtime/compiler/compiler.ts';
import type { Files } from '../../../sandbox-runtime/protocol/job.ts';
import { withBase } from '../../shared/urls.ts';
import type { PublishedWorkbench } from '../../shared/catalog.ts';
import { pageEngines } from '../engine-choice/page-engines.ts';
import { pageProgress, pageStorage } from '../progress/page-progress.ts';
import { SavedWork } from '../progress/saved-work.ts';
import { createPublishedLoader } from './compiler/published-loader.ts';
import { createWorkbenchCompiler } from './compiler/workbench-compiler.ts';
import { EditorChoice, preferredEditor } from './editor/editor-choice.ts';
import { PaneLayout } from './layout/pane-layout.ts';
import { ActiveSession } from './session/active-session.ts';
import type { RunWorkspace } from './session/runner.ts';
import { WorkbenchSession } from './session/session.ts';
import type { WorkbenchSpec } from './session/spec.ts';
import { solutionHold } from './solution-hold.ts';
import { createWarmUp } from './warm-up.ts';

export interface WorkbenchOptions {
  /** `draft` saves the learner's work, `scratch` saves nothing, `read-only` allows no edits. */
  readonly access?: 'draft' | 'scratch' | 'read-only';
  /** The id that the draft is saved under, if not the workbench's own. */
  readonly savedAs?: string;
  /** Code to show in place of the starter when there is no draft to keep. */
  readonly files?: Files;
  /** For other people's code: always the worker engine, which has no network. */
  readonly isolated?: boolean;
}

/** The state and the actions behind one `WorkbenchView`. */
export interface WorkbenchModel {
  readonly session: WorkbenchSession;
  readonly layout: PaneLayout;
  readonly readOnly: boolean;
  readonly saves: boolean;
  readonly editors: EditorChoice;
  readonly engines: typeof pageEngines;
  readonly engineHandle: ReturnType<typeof pageEngines.createHandle>;
  readonly solutionHold: ReadonlySignal<string | undefined>;
  /** True for the workbench in use, so that a page shows a storage problem only once. */
  readonly showsStorageNotice: ReadonlySignal<boolean>;
  loadPublished(): Promise<PublishedWorkbench>;
  /** Saves the exercise, with the current code, as a zip. */
  download(): Promise<void>;
  /** Reads what only a browser has. Until then the view matches the server's markup. */
  start(): void;
  /** Preloads the engine and the compiled starter. Call on the first click or focus. */
  prepare(): void;
}

// Each `import()` waits for a new task, even of a loaded module, and the page would be painted first.
let loadedToolchain: typeof import('./page-toolchain.ts') | undefined;
const loadToolchain = async () => (loadedToolchain ??= await import('./page-toolchain.ts'));

const loadedCompiler = (name: 'pageCompiler' | 'ownCompiler'): Compiler => ({
  compile: async (files) => (await loadToolchain())[name].compile(files),
  typeCheck: async (files) => (await loadToolchain())[name].typeCheck(files),
});

const runWorkspace: RunWorkspace = (toolchain, request, emit) =>
  loadToolchain().then(
    (loaded) => loaded.runWorkspace(toolchain, request, emit),
    () => {
      const message = 'The engine could not be downloaded. Check your connection and reload.';
      emit({ type: 'end', reason: 'outage', message });
    },
  );

/** How often a run's progress is shown. Most runs end sooner, and painting would slow them down. */
const progressMilliseconds = 120;

const warmUp = createWarmUp({
  hasEditedBefore: () =>
    pageProgress()
      .entries()
      .some(({ kind }) => kind === 'draft'),
  startWorker: () => pageEngines.prepareWorker(),
});

const activeSession = new ActiveSession();

const editors = new EditorChoice({
  preferred: () =>
    preferredEditor({
      search: location.search,
      isTouchDevice: matchMedia('(pointer: coarse)').matches,
      remembered: pageStorage('editor').readAll()?.get('kind'),
    }),
  remember: (kind) => pageStorage('editor').write('kind', kind),
  loadRich: async () => (await import('./monaco/start-monaco.ts')).startMonaco(),
});

export function createWorkbench(
  spec: WorkbenchSpec,
  options: WorkbenchOptions = {},
): WorkbenchModel {
  const { access = 'draft', savedAs = spec.id, files, isolated = false } = options;
  const url = withBase(`/workbenches/${spec.id}.json`);
  const load = createPublishedLoader(url, spec.revision, fetch);
  const prebuilt = spec.kind === 'playground' ? undefined : { starter: spec.starter, load };
  const engineHandle = pageEngines.createHandle({ isolated });
  const compiler = loadedCompiler(isolated ? 'ownCompiler' : 'pageCompiler');
  const dependencies = {
    compiler: createWorkbenchCompiler(compiler, prebuilt),
    engine: engineHandle.engine,
    workerEngine: pageEngines.isolated,
    runWorkspace,
    later: (callback: () => void) => setTimeout(callback, progressMilliseconds),
  };
  const session = new WorkbenchSession(spec, dependencies, files);

  return {
    session,
    layout: new PaneLayout(spec),
    readOnly: access === 'read-only',
    saves: access === 'draft',
    editors,
    engines: pageEngines,
    engineHandle,
    solutionHold,
    showsStorageNotice: computed(() => activeSession.current.value === session),
    loadPublished: load,
    async download() {
      const { downloadExercise } = await import('../take-home/download-exercise.ts');
      await downloadExercise(await load(), session.files.value);
    },
    start() {
      editors.start();
      if (access !== 'draft') return;
      session.attachSavedWork(new SavedWork(pageProgress(), { ...spec, id: savedAs }));
      activeSession.track(session);
      if (spec.checks) warmUp(dependencies.compiler, session.visibleFiles.value);
    },
    prepare() {
      if (!isolated) pageEngines.prepare();
      prebuilt?.load().catch(() => {});
      loadToolchain().catch(() => {});
    },
  };
}
