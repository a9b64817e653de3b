import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { letterOf } from '../../../shared/choice-letter.ts';
import type { LearnerVote } from '../../../shared/class-protocol/votes.ts';
import { counted } from '../../../shared/counted.ts';
import { focusPage } from '../../../ui/focus-page.ts';
import { noTranslate } from '../../../ui/no-translate.ts';
import type { Membership } from '../storage/membership-record.ts';
import { ownAnswer, roundKey } from './ballots.ts';
import type { ClassSync } from './class-sync.ts';
import { describeVote } from './vote-status.ts';
import { VoteCode } from './VoteCode.tsx';

interface VotePanelProps {
  readonly classSync: ClassSync;
  readonly membership: Membership;
  readonly vote: LearnerVote;
}

/** One round of a vote: give each round its own `key`. It never takes the focus. */
export function VotePanel({ classSync, membership, vote }: VotePanelProps): JSX.Element {
  const root = useRef<HTMLElement>(null);
  const titleId = useId();
  // Someone who is typing keeps the sight of the text. A phone has no room for both.
  const [wasTyping] = useState(isTyping);
  const [waiting, setWaiting] = useState(() => wasTyping && matchMedia('(width < 50rem)').matches);
  const isShown = !waiting && membership.votePutAway !== roundKey(vote);
  const answer = ownAnswer(membership);
  const connection = classSync.connection.value;
  // With the server gone for good, the vote would never end.
  const goesWhenPutAway = connection === 'disconnected' && answer?.sent !== false;

  // The end of a round disables or removes the choice that has the focus.
  useLayoutEffect(() => {
    const element = root.current;
    if (element?.querySelector(':disabled :focus')) element.querySelector('button')?.focus();
  }, [vote.phase]);
  useLayoutEffect(() => {
    const element = root.current;
    return () => element?.contains(document.activeElement) && focusPage();
  }, []);

  function toggle(): void {
    if (isShown && goesWhenPutAway) focusPage();
    setWaiting(false);
    classSync.setVotePutAway(isShown);
  }

  return (
    <section
      ref={root}
      class="class-ballot"
      aria-labelledby={titleId}
      aria-live="off"
      hidden={!isShown && goesWhenPutAway}
      data-shown={isShown || undefined}
      data-narrow={wasTyping || undefined}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !isShown) return;
        root.current?.querySelector('button')?.focus();
        toggle();
      }}
    >
      <div class="class-bar-line news">
        <div>
          <h2 id={titleId}>
            {voteName(vote)}: {vote.title}
          </h2>
          <p role="status">{describeVote(vote, answer)}</p>
        </div>
        <button
          type="button"
          class={`lab-button small ${isShown || answer ? '' : 'primary'}`}
          aria-expanded={isShown}
          onClick={toggle}
        >
          {isShown ? 'Put away' : 'Show the vote'}
        </button>
      </div>
      <div class="class-ballot-body" hidden={!isShown}>
        <VoteCode question={vote} connection={connection} />
        <Choices
          vote={vote}
          chosen={(vote.phase === 'open' ? answer : vote.answer)?.choice}
          onChoose={(choice) => classSync.answerVote(choice)}
        />
      </div>
    </section>
  );
}

export function voteName({ round }: LearnerVote): string {
  return round > 1 ? `Vote, round ${round}` : 'Vote';
}

interface ChoicesProps {
  readonly vote: LearnerVote;
  readonly chosen: number | undefined;
  readonly onChoose: (choice: number) => void;
}

function Choices({ vote, chosen, onChoose }: ChoicesProps): JSX.Element {
  const { choices, correct, phase, tallies } = vote;
  return (
    // Disabled choices take no focus, and a keyboard must still be able to scroll them.
    <div class="class-ballot-choices" tabIndex={phase === 'open' ? undefined : 0}>
      <fieldset disabled={phase !== 'open'}>
        <legend>
          What does it print? <span class="lab-muted">({choices.length} choices)</span>
        </legend>
        {choices.map((output, index) => (
          <label>
            <input
              type="radio"
              name="class-ballot"
              autocomplete="off"
              checked={index === chosen}
              onChange={() => onChoose(index)}
            />
            <b {...noTranslate}>{letterOf(index)}</b>
            <samp {...noTranslate}>{output}</samp>
            {correct !== null && (
              <span class="class-ballot-result">
                {index === correct && <span class="lab-badge pass">What it prints</span>}
                {index === chosen && index !== correct && (
                  <span class="lab-badge fail">Your answer</span>
                )}
                {counted(tallies.at(-1)?.[index] ?? 0, 'vote')}
              </span>
            )}
          </label>
        ))}
      </fieldset>
    </div>
  );
}

function isTyping(): boolean {
  const textField = 'textarea, input:not([type=radio], [type=checkbox]), .monaco-editor *';
  return document.activeElement?.matches(textField) ?? false;
}
