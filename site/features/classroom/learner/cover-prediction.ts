/**
 * Puts a note in place of a lesson's prediction, whose form would give a vote's answer away.
 * Returns a function that undoes this, or nothing if the prediction is not on the page.
 */
export function coverPrediction(id: string): (() => void) | undefined {
  const form = document.querySelector(`[data-predict][data-id="${CSS.escape(id)}"]`);
  if (!form) return undefined;
  const note = form.appendChild(document.createElement('p'));
  note.className = 'lab-notice class-ballot-cover';
  note.textContent =
    'Your class is voting on this question. It comes back here when your instructor shows the answer.';
  // The workbench watches this attribute, and cannot be run while it is set.
  note.toggleAttribute('data-unanswered', true);
  return () => {
    note.toggleAttribute('data-unanswered', false);
    note.remove();
  };
}
