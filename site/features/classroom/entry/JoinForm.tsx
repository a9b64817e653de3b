import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CatalogTrack } from '../../../shared/catalog.ts';
import { LearnerClient, lookUpClass } from '../../../shared/class-protocol/client.ts';
import { serverForCode, type ClassServer } from '../../../shared/class-protocol/discovery.ts';
import { parseJoinCode, parseResumeCode } from '../../../shared/class-protocol/join-code.ts';
import { classLimits } from '../../../shared/class-protocol/limits.ts';
import type { Invitation } from '../../../shared/class-protocol/requests.ts';
import type { ClassState } from '../../../shared/class-protocol/responses.ts';
import { newSecret } from '../../../shared/class-protocol/secret.ts';
import { newMembership, type MembershipStore } from '../storage/membership.ts';
import { readForm } from '../../../ui/read-form.ts';
import { useAction } from '../../../ui/use-action.tsx';
import { WhatIsShared } from './WhatIsShared.tsx';

interface JoinFormProps {
  readonly servers: readonly ClassServer[];
  readonly tracks: readonly CatalogTrack[];
  /** From a join link. */
  readonly invitation: Invitation | undefined;
  readonly memberships: MembershipStore;
  readonly onJoined: () => void;
  /** Opens the form for a private code, with the code if one was typed here. */
  readonly onResume: (code?: string) => void;
}

interface Found {
  readonly serverUrl: string;
  readonly invitation: Invitation;
  readonly class: ClassState;
}

export function JoinForm(props: JoinFormProps): JSX.Element {
  const { servers, invitation: linked } = props;
  const [found, setFound] = useState<Found>();
  const action = useAction();

  function lookUp(typed: string): void {
    if (parseResumeCode(typed)) return props.onResume(typed);
    action.run(async () => {
      const code = parseJoinCode(typed)?.text;
      if (!code) throw new Error('That is not a join code. One looks like HK47-RW2X.');
      const serverUrl = serverForCode(servers, code)?.url;
      if (!serverUrl) throw new Error('No class on this site has that code.');
      const invitation = { code, pass: typed === linked?.code ? linked.pass : undefined };
      const state = await lookUpClass(serverUrl, invitation);
      if (!state.joiningOpen) {
        throw new Error(`“${state.title}” is closed to newcomers. Ask the instructor to open it.`);
      }
      setFound({ serverUrl, invitation, class: state });
    });
  }
  useEffect(() => linked && lookUp(linked.code), []);

  if (found) return <Consent {...props} found={found} onBack={() => setFound(undefined)} />;
  return (
    <form
      class="lab-card lab-stack class-narrow"
      onSubmit={(event) => lookUp(readForm(event).code ?? '')}
    >
      <h2>Join a class</h2>
      <p>Type the code that your instructor shows. You will see what is shared before you join.</p>
      <label class="lab-field">
        Join code
        <input
          class="lab-input class-code-input"
          name="code"
          required
          defaultValue={linked?.code}
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
        />
      </label>
      {action.failure}
      <button class="lab-button primary" aria-disabled={action.busy}>
        Find the class
      </button>
      <ResumeHint onResume={props.onResume} />
    </form>
  );
}

type ConsentProps = JoinFormProps & { readonly found: Found; readonly onBack: () => void };

function Consent({
  found,
  tracks,
  memberships,
  onJoined,
  onResume,
  onBack,
}: ConsentProps): JSX.Element {
  const { serverUrl, invitation } = found;
  // One token for every attempt, so that a lost answer does not make a second learner.
  const [token, setToken] = useState(newSecret);
  const heading = useRef<HTMLHeadingElement>(null);
  const action = useAction();
  useLayoutEffect(() => heading.current?.focus(), []);

  async function join(name: string): Promise<void> {
    const client = new LearnerClient(serverUrl, token);
    const state = await client.join({ ...invitation, name });
    const storageError = memberships.begin(newMembership(serverUrl, token, state));
    if (!storageError) return onJoined();
    setToken(newSecret());
    await client.leave();
    throw new Error(
      `You have not joined: this browser's storage is ${storageError}, and a class needs it.`,
    );
  }

  function submit(event: SubmitEvent): void {
    const { name = '' } = readForm(event);
    action.run(() => join(name));
  }

  return (
    <form class="lab-card lab-stack class-narrow" onSubmit={submit}>
      <h2 ref={heading} tabIndex={-1}>
        Join <bdi>{found.class.title}</bdi>
      </h2>
      <ResumeHint onResume={onResume} />
      <WhatIsShared track={found.class.track} tracks={tracks} />
      <label class="lab-field">
        Display name
        <input class="lab-input" name="name" required dir="auto" autocomplete="nickname" />
        <span class="class-small">
          Any name that your instructor will know, up to {classLimits.nameCharacters} characters.
        </span>
      </label>
      {action.failure}
      <div class="lab-row">
        <button class="lab-button primary" aria-disabled={action.busy}>
          Join and share
        </button>
        <button type="button" class="lab-button quiet" onClick={onBack}>
          Back
        </button>
      </div>
    </form>
  );
}

function ResumeHint({ onResume }: Pick<JoinFormProps, 'onResume'>): JSX.Element {
  return (
    <p class="lab-row class-small">
      Joined before, on another device or browser?
      <button type="button" class="lab-button small" onClick={() => onResume()}>
        Use my private code
      </button>
    </p>
  );
}
