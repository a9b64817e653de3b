import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { PublishedWorkbench } from '../../../shared/catalog.ts';
import type { Question } from '../../../shared/class-protocol/votes.ts';
import { withBase } from '../../../shared/urls.ts';
import { noTranslate } from '../../../ui/no-translate.ts';
import { createPublishedLoader } from '../../workbench/compiler/published-loader.ts';
import { CodeLine } from '../../workbench/editor/CodeLine.tsx';
import { highlight } from '../../workbench/editor/highlight.ts';
import { pathsInTabOrder } from '../../workbench/session/files.ts';
import type { Connection } from './class-sync.ts';

interface VoteCodeProps {
  readonly question: Question;
  readonly connection: Connection;
}

/** The task and the files of the prediction that a vote is about. */
export function VoteCode({ question, connection }: VoteCodeProps): JSX.Element {
  const { prediction, revision } = question;
  const load = useMemo(
    () => createPublishedLoader(withBase(`/workbenches/${prediction}.json`), revision, fetch),
    [prediction, revision],
  );
  const [loaded, setLoaded] = useState<PublishedWorkbench | Error>();
  const attempt = (): void => void load().then(setLoaded, setLoaded);
  useEffect(attempt, [load, connection]);

  return (
    <div class="class-ballot-code" role="group" aria-label="Code" tabIndex={0}>
      {!loaded && <p>Loading the code…</p>}
      {loaded instanceof Error ? (
        <p>
          The code cannot be shown. {loaded.message}{' '}
          <button type="button" class="lab-button small" onClick={attempt}>
            Try again
          </button>
        </p>
      ) : (
        loaded && <Files workbench={loaded} />
      )}
    </div>
  );
}

function Files({ workbench }: { readonly workbench: PublishedWorkbench }): JSX.Element {
  const { starter, prediction } = workbench;
  const paths = pathsInTabOrder(starter);
  return (
    <>
      {prediction?.task && (
        <p>
          {prediction.task
            .split('`')
            .map((part, index) => (index % 2 ? <code {...noTranslate}>{part}</code> : part))}
        </p>
      )}
      {paths.map((path) => (
        <figure key={path} {...noTranslate}>
          {paths.length > 1 && <figcaption>{path}</figcaption>}
          <pre>
            {highlight(starter[path]!.trimEnd()).map((spans) => (
              <span class="class-ballot-line">
                <CodeLine spans={spans} />
                {'\n'}
              </span>
            ))}
          </pre>
        </figure>
      ))}
    </>
  );
}
