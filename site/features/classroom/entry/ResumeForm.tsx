import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CatalogTrack } from '../../../shared/catalog.ts';
import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import { lookUpResumeCode } from '../../../shared/class-protocol/client.ts';
import { serverForCode, type ClassServer } from '../../../shared/class-protocol/discovery.ts';
import { parseJoinCode, parseResumeCode } from '../../../shared/class-protocol/join-code.ts';
import type { ResumeOffer } from '../../../shared/class-protocol/responses.ts';
import { newSecret } from '../../../shared/class-protocol/secret.ts';
import { noTranslate } from '../../../ui/no-translate.ts';
import { readForm } from '../../../ui/read-form.ts';
import { useAction } from '../../../ui/use-action.tsx';
import { downloadProgress } from '../../progress/download-progress.ts';
import type { ProgressStore } from '../../progress/progress-store.ts';
import type { ClassSync } from '../learner/class-sync.ts';
import './entry.css';
import { isSamePerson, isSignedInAs, resume } from './resume.ts';
import { WhatIsShared } from './WhatIsShared.tsx';

interface ResumeFormProps {
  readonly servers: readonly ClassServer[];
  readonly tracks: readonly CatalogTrack[];
  /** From a private link, or typed into the join form. */
  readonly code: string | undefined;
  readonly classSync: ClassSync;
  readonly progress: ProgressStore;
  readonly onResumed: () => void;
  readonly onBack: () => void;
}

interface Found {
  readonly serverUrl: string;
  readonly code: string;
  readonly offer: ResumeOffer;
}

export function ResumeForm(props: ResumeFormProps): JSX.Element {
  const [found, setFound] = useState<Found>();
  const input = useRef<HTMLInputElement>(null);
  const action = useAction();

  function lookUp(typed: string): void {
    action.run(async () => {
      const owner = await findOwner(props.servers, typed);
      if (await isSignedInAs(props.classSync, owner.offer)) {
        props.onResumed();
      } else {
        setFound(owner);
      }
    });
  }
  useEffect(() => (props.code ? lookUp(props.code) : input.current?.focus()), []);

  if (found) return <Confirmation {...props} found={found} />;
  return (
    <form
      class="lab-card lab-stack class-narrow"
      onSubmit={(event) => lookUp(readForm(event).code ?? '')}
    >
      <h2>Continue as yourself</h2>
      <p>
        Your private code is on this page in the browser where you joined. If you have lost the
        code, your instructor can give you a new one.
      </p>
      <label class="lab-field">
        Private code
        <input
          ref={input}
          class="lab-input class-code-input"
          name="code"
          required
          defaultValue={props.code}
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
        />
      </label>
      {action.failure}
      <Buttons label="Find my work" busy={action.busy} onBack={props.onBack} />
    </form>
  );
}

async function findOwner(servers: readonly ClassServer[], typed: string): Promise<Found> {
  if (parseJoinCode(typed)) {
    throw new Error('That is a class’s join code. A private code is twice as long.');
  }
  const code = parseResumeCode(typed)?.text;
  if (!code) throw new Error('That is not a private code. One looks like HK47-RW2X-9CFM-QL56.');
  const unknown = new Error(
    'That private code does not work. It may be mistyped, or your instructor may have replaced it. Ask your instructor for a new one.',
  );
  const serverUrl = serverForCode(servers, code)?.url;
  if (!serverUrl) throw unknown;
  const offer = await lookUpResumeCode(serverUrl, code).catch((error: unknown) => {
    throw error instanceof ClassError && error.code === 'unknown-code' ? unknown : error;
  });
  return { serverUrl, code, offer };
}

function Confirmation(props: ResumeFormProps & { readonly found: Found }): JSX.Element {
  const { found, classSync, progress } = props;
  const { offer } = found;
  // One token for every attempt, so that a lost answer does not add a second device.
  const [token] = useState(newSecret);
  // As they were when the question was asked: resuming changes both.
  const [before] = useState(() => classSync.memberships.refresh());
  const [hasWork] = useState(() => progress.entries().some(({ kind }) => kind !== 'visit'));
  const isReturning = isSamePerson(before, offer);
  const heading = useRef<HTMLHeadingElement>(null);
  const action = useAction();
  useLayoutEffect(() => heading.current?.focus(), []);

  function downloadAndRemove(): void {
    downloadProgress(progress, { learner: before?.name });
    progress.remove(progress.entries());
  }

  function submit(event: SubmitEvent): void {
    const removeWork = readForm(event).owner === 'other' ? downloadAndRemove : undefined;
    action.run(() => resume(classSync, { ...found, token, removeWork }).then(props.onResumed));
  }

  return (
    <form class="lab-card lab-stack class-narrow" onSubmit={submit}>
      <h2 ref={heading} tabIndex={-1}>
        Continue in <bdi>{offer.class.title}</bdi> as <bdi {...noTranslate}>{offer.name}</bdi>
      </h2>
      {before?.status === 'member' && (
        <p class="lab-notice warn">
          This browser is in <bdi>{before.class.title}</bdi> as{' '}
          <bdi {...noTranslate}>{before.name}</bdi>. If you continue, that person is signed out here
          and needs their own private code to come back. If both names are you, ask your instructor
          to merge them.
        </p>
      )}
      {hasWork && !isReturning && <WhoseWork />}
      <WhatIsShared track={offer.class.track} tracks={props.tracks} />
      {action.failure}
      <Buttons label="Continue and share" busy={action.busy} onBack={props.onBack} />
    </form>
  );
}

function WhoseWork(): JSX.Element {
  return (
    <fieldset class="class-owner">
      <legend>This browser already holds work. Whose is it?</legend>
      <label>
        <input type="radio" name="owner" value="me" required />
        Mine
        <span class="class-small">It is merged with your work in the class. Nothing is lost.</span>
      </label>
      <label>
        <input type="radio" name="owner" value="other" required />
        Another person’s
        <span class="class-small">
          It is downloaded as a file that the owner can import, and removed from this browser. Close
          the course’s other tabs first. To leave the work here, open your link in a private window
          instead.
        </span>
      </label>
    </fieldset>
  );
}

interface ButtonsProps {
  readonly label: string;
  readonly busy: boolean;
  readonly onBack: () => void;
}

function Buttons({ label, busy, onBack }: ButtonsProps): JSX.Element {
  return (
    <div class="lab-row">
      <button class="lab-button primary" aria-disabled={busy}>
        {label}
      </button>
      <button type="button" class="lab-button quiet" onClick={onBack}>
        Back
      </button>
    </div>
  );
}
