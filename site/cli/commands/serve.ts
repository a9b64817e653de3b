import { resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { codePrefixPattern } from '../../shared/class-protocol/join-code.ts';
import type { RunningServer } from '../../server/start-server.ts';
import { addressOf, dataOption, hostOption, portOption } from './options.ts';

interface ServeOptions {
  readonly port: number;
  readonly host: string | true;
  readonly data: string;
  readonly site?: string;
  readonly publicUrl?: string;
  readonly codePrefix?: string;
  readonly trustProxy?: boolean;
}

const settingsHelp = `
Environment:
  DI_LAB_OPERATOR_KEY      a fixed operator key, in place of a new one at each start
  DI_LAB_WEBCONTAINERS     "off" makes the site contact no third party
  DI_LAB_WEBCONTAINER_KEY  the client id of a StackBlitz licence`;

export function serveCommand(packageRoot: string): Command {
  return new Command('serve')
    .description('serve the course and its live classes')
    .addOption(portOption())
    .addOption(hostOption())
    .addOption(dataOption())
    .option('--site <folder>', 'a built site to serve in place of your course or the bundled one')
    .option('--public-url <url>', 'where learners open the site, if not here', parsePublicUrl)
    .option('--code-prefix <letters>', "what this server's join codes begin with", parsePrefix)
    .option('--trust-proxy', "take the client's address from X-Forwarded-For")
    .addHelpText('after', settingsHelp)
    .action(async ({ site, data, host, ...options }: ServeOptions) => {
      const { startServer } = await import('../../server/start-server.ts');
      const { defaultSite } = await import('../project/built-site.ts');
      const server = await startServer({
        ...options,
        siteDirectory: site ?? defaultSite(packageRoot, console.error),
        dataDirectory: data,
        host: addressOf(host),
        environment: process.env,
      });
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void server.close());
      console.log(greeting(server, resolve(data), Boolean(process.env.DI_LAB_OPERATOR_KEY)));
    });
}

function greeting(server: RunningServer, dataDirectory: string, keyIsFixed: boolean): string {
  const others =
    server.siteUrls.length > 0 ? server.siteUrls : ['none; add --host to let a room in'];
  const classes = server.classesOff
    ? [`Live classes are off. ${server.classesOff}`]
    : [
        `To lead a class, open ${server.url}class/`,
        `  Operator key:  ${keyIsFixed ? 'as set in DI_LAB_OPERATOR_KEY' : server.operatorKey}`,
        `  Class data:    ${dataDirectory}`,
      ];
  return [
    `DI Lab is running at ${server.url}`,
    '',
    ...classes,
    ...others.map((url) => `  Room address:  ${url}`),
    '',
    'Press Ctrl+C to stop.',
  ].join('\n');
}

function parsePrefix(text: string): string {
  if (codePrefixPattern.test(text.toUpperCase())) return text.toUpperCase();
  throw new InvalidArgumentError('Give up to three letters.');
}

function parsePublicUrl(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text)) {
    throw new InvalidArgumentError('Give a whole address, such as https://learn.example.com/.');
  }
  const { origin, pathname } = new URL(text);
  return origin + pathname.replace(/\/?$/, '/');
}
