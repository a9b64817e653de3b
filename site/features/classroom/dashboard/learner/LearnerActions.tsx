import type { ComponentChildren, JSX } from 'preact';
import type { Learner } from '../../../../shared/class-protocol/responses.ts';
import { ConfirmButton } from '../../../../ui/ConfirmButton.tsx';
import { DialogButton } from '../DialogButton.tsx';
import type { PanelProps } from '../led-class.ts';
import { Name } from '../Name.tsx';
import { namesakes } from '../names.ts';
import { MergeForm } from './MergeForm.tsx';
import { NewPrivateLink } from './NewPrivateLink.tsx';
import { RenameForm } from './RenameForm.tsx';

interface LearnerActionsProps extends PanelProps {
  readonly learner: Learner;
  /** The site's home page, as the room reaches it. */
  readonly address: string;
  readonly onRemoved: () => void;
  /** A line about the learner. */
  readonly children: ComponentChildren;
}

export function LearnerActions(props: LearnerActionsProps): JSX.Element {
  const { led, dashboard, learner, address, onRemoved, children } = props;
  const { client } = led.live;
  const name = <Name of={learner} />;
  const namesake = namesakes(dashboard.learners)
    .find((pair) => pair.some(({ id }) => id === learner.id))
    ?.find(({ id }) => id !== learner.id);

  return (
    <>
      <div class="lab-row class-person">
        <p class="class-small">{children}</p>
        <DialogButton label="Rename" title={<>Rename {name}</>}>
          {(close) => <RenameForm client={client} learner={learner} onDone={close} />}
        </DialogButton>
        <DialogButton label="New private link" title={<>A new private link for {name}</>}>
          {() => <NewPrivateLink client={client} learner={learner} address={address} />}
        </DialogButton>
        <DialogButton label="Merge" title={<>Merge {name} with another learner</>}>
          {(close) => <MergeForm {...props} suggested={namesake} onDone={close} />}
        </DialogButton>
        <ConfirmButton
          label="Remove from the class"
          question={<>Remove {name}?</>}
          onConfirm={() => client.removeLearner(learner.id).then(onRemoved)}
        >
          Their name, progress and code are deleted from the server, and they are told. They keep
          their own work. To stop them joining again, untick “Let newcomers join” under Invite.
        </ConfirmButton>
      </div>
      {namesake && (
        <p class="lab-notice">
          <Name of={namesake} /> joined with the same name. If the two are one person, press Merge.
        </p>
      )}
    </>
  );
}
