import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { InstructorClient } from '../../../../shared/class-protocol/client.ts';
import { resumeFragment } from '../../../../shared/class-protocol/join-code.ts';
import type { Learner } from '../../../../shared/class-protocol/responses.ts';
import { CopyField } from '../../../../ui/CopyField.tsx';
import { noTranslate } from '../../../../ui/no-translate.ts';
import { QrCode } from '../../../../ui/QrCode.tsx';
import { ActionButton } from '../ActionButton.tsx';
import { Name } from '../Name.tsx';

interface NewPrivateLinkProps {
  readonly client: InstructorClient;
  readonly learner: Learner;
  readonly address: string;
}

export function NewPrivateLink({ client, learner, address }: NewPrivateLinkProps): JSX.Element {
  const [code, setCode] = useState<string>();
  const result = useRef<HTMLElement>(null);
  useEffect(() => result.current?.focus(), [code]);

  if (!code) {
    return (
      <>
        <p>
          A private link lets a learner continue on any device. Make a new one if theirs is lost, or
          if someone else has it.
        </p>
        <p>
          The old link and code stop working, and all the learner's devices are signed out. Their
          work is kept.
        </p>
        <ActionButton
          look="primary"
          onPress={() => client.reissueResumeCode(learner).then(setCode)}
        >
          Make a new link
        </ActionButton>
      </>
    );
  }
  const link = `${address}class/${resumeFragment(code)}`;
  return (
    <section ref={result} class="lab-stack class-private" aria-label="The new link" tabIndex={-1}>
      <div class="class-heading">
        <div>
          <p class="lab-eyebrow">Private code</p>
          <p class="class-code" {...noTranslate}>
            {code}
          </p>
          <p class="class-small">It is entered under Classes, like a join code.</p>
        </div>
        <QrCode text={link} of="the private link" />
      </div>
      <CopyField label="Private link" value={link} />
      <p class="lab-notice warn">
        This is shown only once. Give it only to <Name of={learner} />: whoever has it can read and
        change their work.
      </p>
    </section>
  );
}
