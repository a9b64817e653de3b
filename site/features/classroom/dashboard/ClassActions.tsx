import type { JSX } from 'preact';
import type { ClassAccess } from '../../../shared/class-protocol/responses.ts';
import { ConfirmButton } from '../../../ui/ConfirmButton.tsx';
import { CopyField } from '../../../ui/CopyField.tsx';
import { saveFile } from '../../../ui/save-file.ts';
import { ActionButton } from './ActionButton.tsx';
import { keyFragment } from './dashboard-access.ts';
import { DialogButton } from './DialogButton.tsx';
import type { LiveDashboard } from './live-dashboard.ts';

interface ClassActionsProps {
  readonly live: LiveDashboard;
  readonly access: ClassAccess;
  readonly address: string;
}

export function ClassActions({ live, access, address }: ClassActionsProps): JSX.Element {
  const { title } = access.class;
  const fileName = title.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? 'class';
  const exports = (
    <div class="lab-row">
      <ActionButton onPress={async () => saveFile(`${fileName}.csv`, await live.client.csv())}>
        Export CSV
      </ActionButton>
      <ActionButton
        onPress={async () => saveFile(`${fileName}-code.zip`, await live.client.codeZip())}
      >
        Export everyone's code
      </ActionButton>
    </div>
  );

  return (
    <>
      <h3>Keep a record</h3>
      <p>The CSV has a row for each learner. The code comes as a zip, with a folder for each.</p>
      {exports}
      <h3>Come back</h3>
      <p>In this browser, the class is listed under Classes. Anywhere else, you need its link.</p>
      <DialogButton label="Open later or elsewhere" title="Open this dashboard again">
        {() => (
          <>
            <CopyField
              label="Dashboard link"
              value={`${address}class/dashboard/${keyFragment(access)}`}
            />
            <p class="lab-notice warn">
              Whoever has this link leads the class. Do not project it or send it to learners.
            </p>
          </>
        )}
      </DialogButton>
      <h3>Finish</h3>
      <p>The server keeps the class until you delete it.</p>
      <ConfirmButton
        label="Delete the class"
        question={
          <>
            Delete <bdi>{title}</bdi>?
          </>
        }
        offer={exports}
        onConfirm={() => live.deleteClass()}
      >
        Every name, result and piece of code in this class is deleted from the server for good.
        Learners keep their own work. If you want a record, export it first:
      </ConfirmButton>
    </>
  );
}
