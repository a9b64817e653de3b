import type { JSX } from 'preact';
import type { CatalogLesson } from '../../../shared/catalog.ts';
import { useAction } from '../../../ui/use-action.tsx';
import type { PanelProps } from './led-class.ts';
import { Setting } from './Setting.tsx';
import { busiest, headcounts } from './whereabouts.ts';

interface ClassControlsProps extends PanelProps {
  readonly lesson: CatalogLesson;
  readonly onLesson: (lesson: CatalogLesson | undefined) => void;
}

export function ClassControls(props: ClassControlsProps): JSX.Element {
  const { led, dashboard, lesson, onLesson } = props;
  const { live, lessons } = led;
  const action = useAction();
  const pointTo = (slug: string | null): void => action.run(() => live.change({ lesson: slug }));
  const pointed = lessons.find(({ slug }) => slug === dashboard.class.pointer?.lesson);
  const counts = headcounts(dashboard.online);
  const fullest = busiest(lessons, counts);

  function step(label: string, by: number, shape: string): JSX.Element {
    const target = lessons[lessons.indexOf(lesson) + by];
    return (
      <button
        type="button"
        class="lab-button"
        aria-label={label}
        aria-disabled={!target}
        title={target?.title}
        onClick={() => target && onLesson(target)}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d={shape} />
        </svg>
      </button>
    );
  }

  return (
    <section class="lab-card lab-row class-steering" aria-label="Steering the class">
      <div class="class-stepper">
        {step('Previous lesson', -1, 'M10 3L5 8l5 5')}
        <select
          class="lab-input"
          aria-label="Lesson"
          value={lesson.slug}
          onChange={(event) => onLesson(lessons[event.currentTarget.selectedIndex])}
        >
          {lessons.map(({ slug, title }, index) => (
            <option value={slug}>
              {index + 1}. {title}
            </option>
          ))}
        </select>
        {step('Next lesson', 1, 'M6 3l5 5-5 5')}
      </div>
      <button
        type="button"
        class={pointed === lesson ? 'lab-button' : 'lab-button primary'}
        title="Learners are offered a link. Nobody is moved."
        onClick={() => pointTo(lesson.slug)}
      >
        Point everyone here
      </button>
      <div class="class-small class-pointer">
        <p role="status">
          {pointed && (
            <>
              Pointing {pointed === lesson ? 'here' : `to ${pointed.title}`}.{' '}
              <button
                type="button"
                class="class-name"
                aria-label="Stop pointing"
                onClick={() => pointTo(null)}
              >
                Stop
              </button>
            </>
          )}
        </p>
        <p>
          {counts.get(lesson.slug) ?? 0} here now
          {fullest && fullest !== lesson && (
            <>
              , {counts.get(fullest.slug)} in{' '}
              <button type="button" class="class-name" onClick={() => onLesson(fullest)}>
                {fullest.title}
              </button>
            </>
          )}
        </p>
      </div>
      <Setting live={live} classInfo={dashboard.class} name="solutionsHeld">
        Hold solutions back <span class="class-small">A courtesy, not a lock</span>
      </Setting>
      {action.failure}
    </section>
  );
}
