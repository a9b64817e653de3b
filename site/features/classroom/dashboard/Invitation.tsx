import type { JSX } from 'preact';
import { invitationFragment } from '../../../shared/class-protocol/join-code.ts';
import type { InstructorClass } from '../../../shared/class-protocol/responses.ts';
import { CopyField } from '../../../ui/CopyField.tsx';
import { noTranslate } from '../../../ui/no-translate.ts';
import { QrCode } from '../../../ui/QrCode.tsx';
import type { LiveDashboard } from './live-dashboard.ts';
import { Setting } from './Setting.tsx';
import './invitation.css';

interface InvitationProps {
  readonly classInfo: InstructorClass;
  /** The site's home page, as the room reaches it. */
  readonly address: string;
}

interface InvitationCardProps extends InvitationProps {
  readonly live: LiveDashboard;
  readonly addresses: readonly string[];
  readonly onAddress: (address: string) => void;
  readonly onProject: () => void;
}

export function InvitationCard(props: InvitationCardProps): JSX.Element {
  const { classInfo, address, addresses } = props;
  return (
    <section class="lab-stack class-invitation" aria-label="Invitation">
      <div class="class-heading">
        <div>
          <p class="lab-eyebrow">Join code{classInfo.joiningOpen ? '' : ' (joining is closed)'}</p>
          <p class="class-code" {...noTranslate}>
            {classInfo.invitation.code}
          </p>
          <button type="button" class="lab-button primary" onClick={props.onProject}>
            Show to the room
          </button>
        </div>
        <QrCode text={joinLink(props)} of="the join link" />
      </div>
      {addresses.length === 0 && (
        <p class="lab-notice warn">
          Only this computer can reach the server. To let the room in, start it again with{' '}
          <code {...noTranslate}>--host</code>. The class and its code are kept.
        </p>
      )}
      {addresses.length > 1 && (
        <label class="lab-field">
          Address on the room's network
          <select
            class="lab-input"
            value={address}
            onChange={(event) => props.onAddress(event.currentTarget.value)}
          >
            {addresses.map((url) => (
              <option value={url} {...noTranslate}>
                {url}
              </option>
            ))}
          </select>
        </label>
      )}
      <CopyField label="Join link" value={joinLink(props)} />
      <Setting live={props.live} classInfo={classInfo} name="joiningOpen">
        Let newcomers join <span class="class-small">Untick it once everyone is in.</span>
      </Setting>
    </section>
  );
}

/** For the projector, so it names nobody. */
export function InvitationPoster(
  props: InvitationProps & { readonly joined: string },
): JSX.Element {
  const { classInfo, address, joined } = props;
  return (
    <div class="class-poster">
      <div>
        <p class="lab-muted">Go to</p>
        <p class="class-poster-address">{address}class/</p>
        <p class="lab-muted">and enter the code</p>
        <p class="class-code" {...noTranslate}>
          {classInfo.invitation.code}
        </p>
        <p class="lab-muted">{classInfo.joiningOpen ? `${joined} so far` : 'Joining is closed'}</p>
      </div>
      <QrCode text={joinLink(props)} of="the join link" />
    </div>
  );
}

function joinLink({ classInfo, address }: InvitationProps): string {
  return `${address}class/${invitationFragment(classInfo.invitation)}`;
}
