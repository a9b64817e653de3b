import { lessonUrl, withBase } from '../../shared/urls.ts';
import type { PublishedWorkbench } from '../../shared/catalog.ts';
import { vendorFolder } from '../../shared/take-home-layout.ts';

/** @param siteUrl The site's root, ending in a slash. */
export function readme(
  { id, title, exercise }: PublishedWorkbench,
  siteUrl: string,
  siteName: string,
): string {
  const name = siteName.replace(/[\\`*_[\]<>&~]/g, '\\$&');
  const task =
    exercise?.task.trim().replace(/(?<=\]\()\/[^)\s]*/g, (path) => withBase(path, siteUrl)) ?? '';
  return `# ${title}

An exercise from [${name}](${lessonUrl(id, siteUrl)}), with your code as you left it.

## The task

${task}

## Run it

You need Node 20 or later.

\`\`\`sh
npm install
npm test       # runs checks.ts, as Check does on the site
npm start      # runs main.ts, as Run does
npm run types  # type checks the project, as your editor does
\`\`\`

\`npm test\` exits with 0 when every check passes, 1 when one does not, and 2 if it could not run.

Add \`.ts\` files wherever you like. As on the site, they can import each other,
\`di-lab/container\`, \`di-lab/host\`, \`di-lab/checks\` and the libraries in \`package.json\`.
A run may take 5 seconds.

\`checks.ts\` is written for the finished code, so your editor may show errors in it until then.

\`${vendorFolder}\` holds the container, the host and the site's own runner, with the packages that
they use bundled in. Their licences are there too. The code runs with your user's rights, not in a sandbox.
`;
}
