import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { currentVote } from '../../../../shared/class-protocol/dashboard.ts';
import { Dialog } from '../../../../ui/Dialog.tsx';
import type { PanelProps } from '../led-class.ts';
import { lessonOf } from '../whereabouts.ts';
import { Predictions } from './Predictions.tsx';

export function VoteCard({ led, dashboard, lesson }: PanelProps): JSX.Element {
  // The slug of the lesson that the list of all predictions starts with, while that list is open.
  const [listFrom, setListFrom] = useState(takeLinkedLesson);
  const list = {
    dashboard,
    onOpen: (prediction: string) =>
      led.live.change({ vote: { action: 'open', prediction } }).then(() => setListFrom(undefined)),
  };
  const first = led.course.lessons.filter(({ slug }) => slug === listFrom);
  const lessons = [...new Set([...first, ...led.lessons, ...led.course.lessons])];

  return (
    <section class="lab-card class-vote" aria-label="Take a vote">
      <div class="class-heading">
        <h2>Take a vote</h2>
        <button
          type="button"
          class="lab-button small quiet"
          onClick={() => setListFrom(lesson?.slug ?? '')}
        >
          All predictions
        </button>
      </div>
      {lesson?.predictions.length ? (
        <Predictions {...list} lesson={lesson} />
      ) : (
        <p class="class-small">This lesson has no prediction.</p>
      )}
      {listFrom !== undefined && (
        <Dialog title="All predictions" onClose={() => setListFrom(undefined)}>
          {currentVote(dashboard) && (
            <p class="lab-notice">A new vote ends the vote that is running.</p>
          )}
          {lessons
            .filter(({ predictions }) => predictions.length > 0)
            .map((it) => (
              <div key={it.slug}>
                <h3>
                  {it.title}{' '}
                  {!led.lessons.includes(it) && <span class="class-small">not in this track</span>}
                </h3>
                <Predictions {...list} lesson={it} />
              </div>
            ))}
        </Dialog>
      )}
    </section>
  );
}

/** Instructor notes link to `?vote=<prediction>`. It is removed, so that a reload does not repeat it. */
function takeLinkedLesson(): string | undefined {
  const url = new URL(location.href);
  const prediction = url.searchParams.get('vote');
  if (!prediction) return undefined;
  url.searchParams.delete('vote');
  history.replaceState(null, '', url);
  return lessonOf(prediction);
}
