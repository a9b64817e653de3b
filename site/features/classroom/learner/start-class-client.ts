import { withBase } from '../../../shared/urls.ts';
import { solutionHold } from '../../workbench/solution-hold.ts';
import { isInstructorPage, pageClassSync } from './page-class-sync.ts';
import { showClassBar } from './show-class-bar.tsx';

const holdNote = 'Your instructor is holding solutions back for now. Try a hint, or ask for help.';

/** Shares progress from any page, and adds the class bar to those that a learner works on. */
export function startClassClient(): void {
  const classSync = pageClassSync();
  // The class page adds the bar itself, because a learner can join there.
  if (isInstructorPage() || location.pathname.startsWith(withBase('/class/'))) return;

  classSync.solutionsHeld.subscribe((held) => (solutionHold.value = held ? holdNote : undefined));
  showClassBar(classSync);

  const isMember = classSync.memberships.current.peek()?.status === 'member';
  if (isMember && document.querySelector('[data-workbench]')) warmUpEngine().catch(() => {});
}

/** Runs an empty program, so that the compiler and the engine are loaded before any outage. */
async function warmUpEngine(): Promise<void> {
  const { createWorkbench } = await import('../../workbench/page-workbench.ts');
  const starter = { 'main.ts': 'export {};' };
  const spec = { id: 'warm-up', kind: 'playground', title: '', revision: '', starter } as const;
  const { session } = createWorkbench(spec, { access: 'scratch', isolated: true });
  await session.run('run');
  session.dispose();
}
