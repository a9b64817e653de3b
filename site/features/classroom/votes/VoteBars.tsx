import type { JSX } from 'preact';
import { letterOf } from '../../../shared/choice-letter.ts';
import { noTranslate } from '../../../ui/no-translate.ts';
import './votes.css';

interface VoteBarsProps {
  readonly choices: readonly string[];
  /** For each round, the number of learners behind each choice. With none, only the choices show. */
  readonly tallies: readonly (readonly number[])[];
  /** Null while the answer is a secret. */
  readonly correct: number | null;
}

/** The choices of a prediction, with a bar for each round. Its size follows the font's. */
export function VoteBars({ choices, tallies, correct }: VoteBarsProps): JSX.Element {
  const longestLine = Math.max(...choices.flatMap((it) => it.split('\n')).map((it) => it.length));
  return (
    <ol class="vote-choices" style={{ '--longest-line': longestLine }}>
      {choices.map((output, choice) => (
        <li data-correct={choice === correct || undefined}>
          <b {...noTranslate}>{letterOf(choice)}</b>
          <samp {...noTranslate}>{output}</samp>
          {choice === correct && <strong>What it prints</strong>}
          {tallies.map((counts, round) => (
            <p class="vote-bar" data-earlier={round < tallies.length - 1 || undefined}>
              {tallies.length > 1 && <span>Round {round + 1} </span>}
              <i style={{ '--share': `${percentFor(choice, counts)}%` }} />
              <span class="vote-count">
                {counts[choice] ?? 0} ({percentFor(choice, counts)}%)
              </span>
            </p>
          ))}
        </li>
      ))}
    </ol>
  );
}

export function totalOf(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

export function percentFor(choice: number, counts: readonly number[]): number {
  return Math.round((100 * (counts[choice] ?? 0)) / Math.max(totalOf(counts), 1));
}
