import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeProgress } from '../../../../shared/class-protocol/dashboard.ts';
import type { LearnerProgress } from '../../../../shared/class-protocol/responses.ts';
import { Dialog } from '../../../../ui/Dialog.tsx';
import { clockTime } from '../clock-time.ts';
import type { PanelProps } from '../led-class.ts';
import { Name } from '../Name.tsx';
import { describePlace, latestProgress } from '../whereabouts.ts';
import { LearnerActions } from './LearnerActions.tsx';
import { LearnerAnswers } from './LearnerAnswers.tsx';
import { LearnerWork } from './LearnerWork.tsx';
import { LastReply, ReplyForm } from './Reply.tsx';

interface LearnerDialogProps extends PanelProps {
  readonly learner: LearnerProgress;
  readonly exercise: string | undefined;
  readonly address: string;
  readonly onClose: () => void;
}

export function LearnerDialog(props: LearnerDialogProps): JSX.Element {
  const { led, dashboard, lesson, learner, onClose } = props;
  const [chosen, setChosen] = useState(
    props.exercise ?? latestProgress(learner)?.exercise ?? lesson?.exercises[0]?.id,
  );
  const exercise = led.exercises.find(({ id }) => id === chosen) ?? led.exercises[0];
  const progress = exercise && learner.exercises[exercise.id];
  const place = dashboard.online[learner.id];
  // Once the reply form is there it stays, even if the request is cancelled.
  const [hasAsked, setHasAsked] = useState(false);
  if (learner.help && !hasAsked) setHasAsked(true);

  return (
    <Dialog size="wide" title={<Name of={learner} />} onClose={onClose}>
      {dashboard.learners.includes(learner) || (
        <p class="lab-notice warn" role="alert">
          This learner is no longer in the class.
        </p>
      )}
      <LearnerActions {...props} onRemoved={onClose}>
        {place !== undefined && 'Online: '}
        {describePlace(place, led.course.lessons)} · Joined {clockTime(learner.joinedAt)}
      </LearnerActions>
      <div class="class-details">
        <div class="lab-stack">
          {hasAsked && (
            <div class="lab-notice warn class-request">
              <div>
                <p>
                  <strong>{learner.help ? 'Asks for help' : 'No longer waiting for help'}</strong>
                </p>
                <p>
                  <bdi>{learner.help?.message}</bdi>
                </p>
                <LastReply learner={learner} />
              </div>
              <ReplyForm led={led} learner={learner} />
            </div>
          )}
          <LearnerAnswers {...props} />
        </div>
        <div class="class-work">
          <label class="lab-field">
            Exercise
            <select
              class="lab-input"
              value={exercise?.id}
              onChange={(event) => setChosen(event.currentTarget.value)}
            >
              {led.lessons.map(({ title, exercises }) => (
                <optgroup label={title}>
                  {exercises.map(({ id, title }) => (
                    <option value={id}>
                      {title} ({describeProgress(learner.exercises[id])})
                    </option>
                  ))}
                </optgroup>
              ))}
            </select>
          </label>
          {exercise && progress ? (
            <LearnerWork
              live={led.live}
              spotlight={dashboard.class.spotlight}
              learnerId={learner.id}
              exercise={exercise}
              progress={progress}
            />
          ) : (
            <p class="lab-muted">Not started.</p>
          )}
        </div>
      </div>
    </Dialog>
  );
}
