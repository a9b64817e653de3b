import type { JSX } from 'preact';
import type { AddedFile } from '../../shared/report/group-files.ts';
import { formatTime } from '../../ui/format-time.ts';
import { noTranslate } from '../../ui/no-translate.ts';

interface PersonFilesProps {
  readonly files: readonly AddedFile[];
  onSetApart(file: AddedFile): void;
}

/** The files that made a row. */
export function PersonFiles({ files, onSetApart }: PersonFilesProps): JSX.Element {
  return (
    <ul class="report-files class-small" aria-label="Files in this row">
      {files.map((file) => (
        <li key={file.number}>
          <span id={`file-${file.number}`}>
            From <bdi {...noTranslate}>{file.fileName}</bdi>, exported {formatTime(file.exportedAt)}
            {(file.learner ?? file.learnerId) && ' by '}
            <bdi {...noTranslate}>{[file.learner, file.learnerId].filter(Boolean).join(', ')}</bdi>
          </span>
          {files.length > 1 && (
            <button
              type="button"
              class="lab-button small"
              aria-describedby={`file-${file.number}`}
              onClick={() => onSetApart(file)}
            >
              Move to its own row
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
