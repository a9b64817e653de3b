import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Files } from '../../../../sandbox-runtime/protocol/job.ts';
import type { WorkbenchModel } from '../page-workbench.ts';
import { pathsInTabOrder } from '../session/files.ts';
import { FileDiff } from './FileDiff.tsx';

/** The solution beside the attempt. Looking at it changes none of the learner's code. */
export default function Solution({
  workbench,
}: {
  readonly workbench: WorkbenchModel;
}): JSX.Element {
  const { session } = workbench;
  const [solution, setSolution] = useState<Files>();
  const [failure, setFailure] = useState<Error>();

  useEffect(() => {
    workbench.loadPublished().then(({ exercise }) => setSolution(exercise?.solution), setFailure);
  }, [workbench]);
  // Only once it is on screen: the panel may close while it loads.
  useLayoutEffect(() => solution && session.work.value?.markSolutionViewed(), [solution]);

  if (failure) {
    return (
      <p class="lab-notice warn" role="alert">
        The solution cannot be shown. {failure.message}
      </p>
    );
  }
  if (!solution) return <p class="wb-empty">Loading…</p>;

  const attempt = session.files.value;
  const paths = pathsInTabOrder({ ...attempt, ...solution });
  const differing = paths.filter((path) => attempt[path] !== solution[path]);
  if (differing.length === 0) return <p>Your code is the same as the solution.</p>;

  function adopt(files: Files): void {
    const message = 'The editor now holds the solution. Your attempt is kept.';
    session.apply({ files, origin: 'solution', message });
    session.goTo();
  }

  return (
    <>
      {differing.map((path) => (
        <FileDiff
          key={path}
          path={path}
          before={attempt[path] ?? ''}
          after={solution[path] ?? ''}
          labels={['Your code', 'Solution']}
        />
      ))}
      {!workbench.readOnly && (
        <p>
          <button type="button" class="lab-button small" onClick={() => adopt(solution)}>
            Copy into the editor
          </button>
        </p>
      )}
    </>
  );
}
