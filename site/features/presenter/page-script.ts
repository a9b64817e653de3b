// The composition root of the presenter view.
import { trackParameter } from '../tracks/followed-track.ts';
import { Deck } from './deck.ts';
import { commandFor, focusOf, type Command } from './keys.ts';
import { connectTimer } from './timer.ts';

const root = document.querySelector<HTMLElement>('.present')!;
const deck = new Deck(root);
const fullScreenButton = root.querySelector<HTMLElement>('[data-command=full-screen]')!;

const actions: Record<Command, (isRepeat: boolean) => unknown> = {
  next: (isRepeat) => deck.move(1, isRepeat),
  previous: () => deck.move(-1),
  forward: (isRepeat) => deck.scroll(1) || deck.move(1, isRepeat),
  back: () => deck.scroll(-1) || deck.move(-1),
  first: () => deck.show(0),
  last: () => deck.show(Infinity),
  'full-screen': toggleFullScreen,
};

function toggleFullScreen(): void {
  if (!document.fullscreenEnabled) return;
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  // A browser may refuse. The button then goes on showing the true state.
  change.catch(() => {});
}

/** The address alone decides, so that presenting does not change the track that one follows. */
function showLessonOrder(): void {
  const orders = [...root.querySelectorAll<HTMLElement>('[data-order]')];
  const asked = new URLSearchParams(location.search).get(trackParameter);
  const track = orders.some(({ dataset }) => dataset.order === asked) ? asked : '';
  for (const order of orders) order.hidden = order.dataset.order !== track;
}

addEventListener('keydown', (event) => {
  const command = commandFor(event, focusOf(event.target as Element));
  if (!command || event.defaultPrevented) return;
  event.preventDefault();
  actions[command](event.repeat);
});
for (const button of root.querySelectorAll<HTMLElement>('[data-command]')) {
  button.addEventListener('click', () => actions[button.dataset.command as Command](false));
}
addEventListener('hashchange', () => deck.follow(location.hash));
addEventListener('resize', () => deck.fit());
document.fonts.addEventListener('loadingdone', () => deck.fit());
document.addEventListener('fullscreenchange', () => {
  fullScreenButton.ariaPressed = String(document.fullscreenElement !== null);
});

fullScreenButton.hidden = !document.fullscreenEnabled;
// The site's header is hidden here, but a projector often wants the other theme.
fullScreenButton.before(...document.querySelectorAll('[data-theme-toggle]'));
showLessonOrder();
connectTimer(root.querySelector('.present-timer')!);
deck.follow(location.hash);
