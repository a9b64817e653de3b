import type { JSX } from 'preact';
import { withBase } from '../../shared/urls.ts';
import { noTranslate } from '../../ui/no-translate.ts';

/** What the class pages say on a static host. */
export function NeedsServer(): JSX.Element {
  return (
    <section class="lab-card lab-stack class-narrow">
      <h2>Live classes need a class server</h2>
      <p>
        This is a static site with no class server. Lessons, exercises and your saved progress all
        work without one.
      </p>
      <h3>If you were given a join code</h3>
      <p>Open the address that your instructor shows. It is not this one.</p>
      <h3>If you want to lead a class</h3>
      <p>
        Run <code {...noTranslate}>npm start -- --host</code> in a clone of DI Lab, or{' '}
        <code {...noTranslate}>di-lab serve --host</code> from its package, on a computer that the
        room can reach. There is nothing else to install. To connect this site to such a server, see{' '}
        <code {...noTranslate}>docs/class-server.md</code>.
      </p>
      <h3>If you only need to know who has done what</h3>
      <p>
        Ask everyone to <a href={withBase('/course/#your-work')}>export their progress</a>, and drop
        the files on the <a href={withBase('/report/')}>report page</a>.
      </p>
    </section>
  );
}
