import type { JSX } from 'preact';
import { resumeFragment } from '../../../shared/class-protocol/join-code.ts';
import { CopyField } from '../../../ui/CopyField.tsx';
import { noTranslate } from '../../../ui/no-translate.ts';
import { QrCode } from '../../../ui/QrCode.tsx';
import { siteUrl } from '../class-urls.ts';
import './entry.css';

interface PrivateLinkProps {
  readonly code: string | null;
  /** Closed by default, because a neighbour may be looking. */
  readonly open: boolean;
}

export function PrivateLink({ code, open }: PrivateLinkProps): JSX.Element {
  const link = code && `${siteUrl()}class/${resumeFragment(code)}`;
  return (
    <details class="class-own-link" open={open}>
      <summary>Your private link, for another device</summary>
      <div class="lab-stack">
        <p>
          Keep the link or the code. Either one lets you continue as yourself, with your code and
          ticks, on another device or after this browser is cleared. Do not share them: they give
          access to your work in this class.
        </p>
        {link ? (
          <>
            <div class="class-own-link-code">
              <div>
                <p class="lab-eyebrow">Private code</p>
                <strong {...noTranslate}>{code}</strong>
              </div>
              <QrCode text={link} of="your private link" />
            </div>
            <CopyField label="Private link" value={link} />
          </>
        ) : (
          <p class="lab-muted">The link appears when this browser reaches the class server.</p>
        )}
      </div>
    </details>
  );
}
