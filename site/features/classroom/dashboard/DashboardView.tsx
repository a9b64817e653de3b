import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { counted } from '../../../shared/counted.ts';
import { helpQueue } from '../../../shared/class-protocol/dashboard.ts';
import type { Dashboard } from '../../../shared/class-protocol/responses.ts';
import { Dialog } from '../../../ui/Dialog.tsx';
import { lessonsOfClass } from '../class-lessons.ts';
import { siteUrl } from '../class-urls.ts';
import { ClassActions } from './ClassActions.tsx';
import { ClassControls } from './ClassControls.tsx';
import { Learners } from './grid/Learners.tsx';
import { InvitationCard, InvitationPoster } from './Invitation.tsx';
import { LearnerDialog } from './learner/LearnerDialog.tsx';
import { Drafts, type CourseOutline, type LedClass } from './led-class.ts';
import type { LiveDashboard } from './live-dashboard.ts';
import { OnShow } from './OnShow.tsx';
import { roomAddresses } from './room-addresses.ts';
import { RunningVote } from './RunningVote.tsx';
import { FailingChecks } from './side/FailingChecks.tsx';
import { HelpQueue } from './side/HelpQueue.tsx';
import { Namesakes } from './side/Namesakes.tsx';
import { VoteCard } from './side/VoteCard.tsx';
import { TopBar } from './TopBar.tsx';
import { useKeptFocus } from './use-kept-focus.ts';
import { useLastKnown } from './use-last-known.ts';
import { lessonOfClass } from './whereabouts.ts';

interface DashboardViewProps {
  readonly live: LiveDashboard;
  readonly dashboard: Dashboard;
  readonly course: CourseOutline;
  readonly instructorKey: string;
}

export function DashboardView(props: DashboardViewProps): JSX.Element {
  const { live, dashboard, course, instructorKey } = props;
  const { class: classInfo, learners } = dashboard;
  const [opened, setOpened] = useState<{ id: string; exercise?: string }>();
  const learner = useLastKnown(learners, opened?.id);
  const led = useMemo((): LedClass => {
    const lessons = lessonsOfClass(classInfo.lessons, course.lessons);
    return {
      live,
      course,
      lessons,
      exercises: lessons.flatMap(({ exercises }) => exercises),
      drafts: new Drafts(),
      openLearner: (id, exercise) => setOpened({ id, exercise }),
    };
  }, [live]);

  // The view follows the pointer, but never the learners: it would move under the instructor's hand.
  const [lesson, setLesson] = useState(() => lessonOfClass(dashboard, led.lessons));
  const pointed = led.lessons.find(({ slug }) => slug === classInfo.pointer?.lesson);
  useEffect(() => pointed && setLesson(pointed), [pointed]);
  useWaitingInTitle(helpQueue(dashboard).length);
  useKeptFocus();

  const addresses = roomAddresses(siteUrl(), classInfo.siteUrls);
  const [chosenAddress, setAddress] = useState<string>();
  const address = addresses.find((url) => url === chosenAddress) ?? addresses[0] ?? siteUrl();
  const [showingPoster, setShowingPoster] = useState(false);
  const invitation = (
    <InvitationCard
      live={live}
      classInfo={classInfo}
      address={address}
      addresses={addresses}
      onAddress={setAddress}
      onProject={() => setShowingPoster(true)}
    />
  );
  const view = { led, dashboard, lesson };

  return (
    <>
      <TopBar {...view} invitation={invitation}>
        <ClassActions live={live} access={{ class: classInfo, instructorKey }} address={address} />
      </TopBar>
      <OnShow {...view} />
      <div class="class-board">
        <div class="class-main">
          {lesson && <ClassControls {...view} lesson={lesson} onLesson={setLesson} />}
          <RunningVote {...view} />
          {learners.length > 0 ? (
            <Learners {...view} onLesson={setLesson} />
          ) : (
            <div class="lab-card class-learners class-empty">
              <h2>Invite your learners</h2>
              <p class="lab-muted">Nobody is here yet. Learners appear as they join.</p>
              {invitation}
            </div>
          )}
        </div>
        <div class="class-side">
          <HelpQueue {...view} />
          <VoteCard {...view} />
          <FailingChecks {...view} />
          <Namesakes {...view} />
        </div>
      </div>

      {showingPoster && (
        <Dialog
          size="screen"
          title={<bdi>{classInfo.title}</bdi>}
          onClose={() => setShowingPoster(false)}
        >
          <InvitationPoster
            classInfo={classInfo}
            address={address}
            joined={counted(learners.length, 'learner')}
          />
        </Dialog>
      )}
      {learner && (
        <LearnerDialog
          key={learner.id}
          {...view}
          learner={learner}
          exercise={opened?.exercise}
          address={address}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}

function useWaitingInTitle(waiting: number): void {
  // A layout effect, because other effects wait for a frame, and a hidden tab draws none.
  useLayoutEffect(() => {
    if (waiting === 0) return undefined;
    const { title } = document;
    document.title = `(${waiting}) Waiting for help · ${title}`;
    return () => void (document.title = title);
  }, [waiting]);
}
