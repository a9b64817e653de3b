import type { ComponentChildren, JSX } from 'preact';
import type { SavedWork } from '../progress/saved-work.ts';
import { useProgress } from '../progress/ui/use-progress.ts';
import { Icon } from './Icon.tsx';
import type { WorkbenchSession } from './session/session.ts';

const kindLabels = { example: 'Example', prediction: 'Predict', exercise: 'Exercise' } as const;

interface HeaderProps {
  readonly session: WorkbenchSession;
  readonly actions?: ComponentChildren;
  readonly expanded: boolean;
  onToggle(): void;
}

export function Header({ session, actions, expanded, onToggle }: HeaderProps): JSX.Element {
  const { kind, title, skill } = session.spec;
  const work = session.work.value;
  const label = expanded ? 'Back to the page' : 'Fill the window';
  return (
    <div class="wb-header not-content">
      {kind !== 'playground' && (
        <p class="wb-kind" data-pagefind-ignore>
          <span class="lab-eyebrow">{kindLabels[kind]}</span>
          {work && <ProgressBadges session={session} work={work} />}
        </p>
      )}
      <p class="wb-name">{title}</p>
      {skill && <p class="wb-skill">{skill}</p>}
      <div class="wb-actions">
        {actions}
        <button
          type="button"
          class="lab-button quiet wb-expand"
          aria-label={label}
          title={label}
          onClick={onToggle}
        >
          <Icon name={expanded ? 'collapse' : 'expand'} />
        </button>
      </div>
    </div>
  );
}

function ProgressBadges({
  session,
  work,
}: {
  session: WorkbenchSession;
  work: SavedWork;
}): JSX.Element {
  useProgress(work);
  const { state, pass, solutionViewed } = work.summary;
  return (
    <>
      {state === 'passed' &&
        pass &&
        (session.isStale(pass) ? (
          <span class="lab-badge warn">Edited since it passed</span>
        ) : (
          <span class="lab-badge pass">✓ Passed</span>
        ))}
      {import.meta.env.IS_SCORM_BUILD && state === 'passed' && !pass && (
        <span class="lab-badge pass">✓ Passed earlier</span>
      )}
      {solutionViewed && <span class="lab-badge">Solution viewed</span>}
    </>
  );
}
