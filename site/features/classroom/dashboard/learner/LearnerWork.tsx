import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withBase } from '../../../../shared/urls.ts';
import type { CatalogExercise } from '../../../../shared/catalog.ts';
import { createPublishedLoader } from '../../../workbench/compiler/published-loader.ts';
import { ClassError } from '../../../../shared/class-protocol/class-error.ts';
import { failuresOf } from '../../../../shared/class-protocol/dashboard.ts';
import type {
  ExerciseProgress,
  InstructorClass,
  LatestWork,
} from '../../../../shared/class-protocol/responses.ts';
import { useLoaded } from '../../../../ui/use-loaded.tsx';
import { ActionButton } from '../ActionButton.tsx';
import { clockTime } from '../clock-time.ts';
import type { LiveDashboard } from '../live-dashboard.ts';
import { CodeViews } from './CodeViews.tsx';

interface LearnerWorkProps {
  readonly live: LiveDashboard;
  readonly spotlight: InstructorClass['spotlight'];
  readonly learnerId: string;
  readonly exercise: CatalogExercise;
  readonly progress: ExerciseProgress;
}

/** Newer code loads only on request, because the instructor may be reading or running this. */
export function LearnerWork(props: LearnerWorkProps): JSX.Element {
  const [reloads, setReloads] = useState(0);
  const key = `${props.exercise.id} ${reloads}`;
  return <Snapshot key={key} {...props} onReload={() => setReloads(reloads + 1)} />;
}

function Snapshot(props: LearnerWorkProps & { readonly onReload: () => void }): JSX.Element {
  const { live, spotlight, learnerId, exercise, progress } = props;
  const url = withBase(`/workbenches/${exercise.id}.json`);
  const { value, placeholder } = useLoaded(
    // In this order, so that a server that is down gives the error that clears itself.
    async () => ({
      latest: await live.client.latestWork(learnerId, exercise.id),
      published: await createPublishedLoader(url, exercise.revision, fetch)(),
    }),
    'Fetching the code…',
  );
  // A merge can replace the code without a later time.
  const [isOutOfDate, setOutOfDate] = useState(false);
  if (!value) return placeholder;

  const { latest, published } = value;
  const files = latest.work?.files;
  const isProjected = spotlight?.learnerId === learnerId && spotlight.exercise === exercise.id;

  async function toggleProjector(): Promise<void> {
    const shown = { learnerId, exercise: exercise.id, codeHash: latest.codeHash };
    try {
      await live.change({ spotlight: isProjected ? null : shown });
    } catch (error) {
      if (error instanceof ClassError && error.code === 'out-of-date') setOutOfDate(true);
      throw error;
    }
  }

  return (
    <>
      <div class="lab-row class-small" role="status">
        As reported at {clockTime(latest.updatedAt)}.
        {(isOutOfDate || progress.updatedAt > latest.updatedAt) && (
          <button type="button" class="lab-button primary small" onClick={props.onReload}>
            Show newer work
          </button>
        )}
      </div>
      <Results latest={latest} />
      {files ? (
        <CodeViews published={published} files={files}>
          <span class="class-small">The name is left out, unless it is in the code.</span>
          <ActionButton onPress={toggleProjector}>
            {isProjected ? 'Take off the projector' : 'Put on the projector'}
          </ActionButton>
        </CodeViews>
      ) : (
        <p class="lab-muted">There is no code to show: none was typed, or it is too large.</p>
      )}
    </>
  );
}

const outcomes = {
  passed: 'passed',
  failed: 'failed',
  error: 'ended in an error',
  timeout: 'ran out of time',
} as const;

function Results({ latest }: { readonly latest: LatestWork }): JSX.Element | null {
  const { work, failedChecks } = latest;
  const failing = failuresOf(latest);
  const status = work?.results?.status ?? (failedChecks > 0 ? 'failed' : undefined);
  if (!status) return work && <p class="lab-notice">They have not pressed Check yet.</p>;
  return (
    <div class={`lab-notice ${status === 'passed' ? 'pass' : 'fail'}`}>
      <p>
        <strong>Their last check {outcomes[status]}.</strong>
        {failedChecks > 1 && ` That makes ${failedChecks} tries in a row without a pass.`}
        {work?.results?.stale && ' The code has been edited since.'}
      </p>
      {failing.length > 0 && (
        <ul class="class-bullets" aria-label="Failing checks">
          {failing.map((name) => (
            <li>
              <bdi>{name}</bdi>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
