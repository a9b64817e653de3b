import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { classServersFile } from '../shared/class-protocol/discovery.ts';
import { classLimits, type ClassLimits } from '../shared/class-protocol/limits.ts';
import { apiPath } from '../shared/class-protocol/responses.ts';
import { newSecret } from '../shared/class-protocol/secret.ts';
import { settingsFile } from '../shared/settings.ts';
import { acceptFirst } from './accept-first.ts';
import { localOrigin, networkOrigins } from './addresses.ts';
import { CatalogIndex } from './classes/catalog-index.ts';
import { createClassApi } from './classes/class-api.ts';
import { classesOffApi } from './classes/classes-off.ts';
import type { Database } from './classes/storage/database.ts';
import { openDatabase } from './classes/storage/open-database.ts';
import { NoSqliteError } from './classes/storage/sqlite-driver.ts';
import { cacheControl, securityHeaders } from './headers.ts';
import { listen } from './listen.ts';
import { readClassServers, readSettings, sitePolicy } from './site-policy.ts';
import { serveSite } from './static/serve-site.ts';
import { SiteFolder } from './static/site-folder.ts';
import { UserError } from './user-error.ts';

export interface ServerOptions {
  readonly siteDirectory: string;
  /** Without one, classes last only as long as the server. */
  readonly dataDirectory?: string;
  /** By default, any free port on loopback. */
  readonly port?: number;
  readonly host?: string;
  /** The source of the `DI_LAB_…` settings. */
  readonly environment?: NodeJS.ProcessEnv;
  /** Where learners open the site, if not here. It goes in join links, and its pages may call the API. */
  readonly publicUrl?: string;
  readonly codePrefix?: string;
  readonly trustProxy?: boolean;
  /** For tests: smaller limits on what is stored, and the clock that rate limits use. */
  readonly limits?: Partial<ClassLimits>;
  readonly elapsed?: () => number;
}

export interface RunningServer {
  /** The home page, with the site's base. It ends in a slash. */
  readonly url: string;
  readonly port: number;
  /** The home page as other machines reach it. */
  readonly siteUrls: readonly string[];
  readonly operatorKey: string;
  /** Why this server holds no classes, if it cannot. */
  readonly classesOff: string | undefined;
  close(): Promise<void>;
}

/** The composition root of the server: the built site, its settings and the class API. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { environment = {}, codePrefix = '', publicUrl } = options;
  const operatorKey = chooseOperatorKey(environment);
  const site = await SiteFolder.open(options.siteDirectory);
  const settings = await readSettings(site, environment);
  const listedServers = await readClassServers(site);
  const servers = listedServers ?? [{ url: './', codePrefix }];
  const catalog = await CatalogIndex.read(site);
  const policy = sitePolicy(settings, servers);
  const limits = { ...classLimits, ...options.limits };
  const { database, noSqlite } = tryOpenDatabase(options.dataDirectory, limits.databaseBytes);
  const classesOff =
    `Live classes are off on this server. ${noSqlite?.summary} ` +
    'Lessons, exercises and your saved progress work as usual.';
  const discovery = database || listedServers ? { servers } : { servers: [], classesOff };
  const allowedOrigins = publicUrl ? [new URL(publicUrl).origin] : [];

  const siteUrls = (): string[] => {
    if (publicUrl) return [publicUrl];
    return networkOrigins(address, networkInterfaces()).map((origin) => origin + site.base);
  };
  const classApi =
    database &&
    createClassApi({
      database,
      catalog,
      limits,
      operatorKey,
      codePrefix,
      trustProxy: options.trustProxy ?? false,
      allowedOrigins,
      siteUrls,
      elapsed: options.elapsed ?? (() => performance.now()),
      log: console.error,
    });
  const serveFile = serveSite(site, policy);
  const revalidate = { 'Cache-Control': cacheControl.other };
  const app = new Hono()
    .route(site.base + apiPath, classApi ?? classesOffApi(classesOff, allowedOrigins))
    .get(site.base + settingsFile, (c) => c.json(settings, 200, revalidate))
    .get(site.base + classServersFile, (c) => c.json({ version: 1, ...discovery }, 200, revalidate))
    .all('*', (c) => serveFile(c.req.raw));

  const headers = new Map(Object.entries(securityHeaders(policy)));
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  // Connections are kept for longer than a learner's tab waits between requests.
  const timeouts = { keepAliveTimeout: 30_000, headersTimeout: 35_000, requestTimeout: 60_000 };
  const server = createServer(timeouts);
  acceptFirst(server, (request, response) => {
    // Set here, beneath the framework, so that its own errors carry them too.
    response.setHeaders(headers);
    void listener(request, response);
  });
  const address: AddressInfo = await listen(
    server,
    options.port ?? 0,
    options.host ?? '127.0.0.1',
  ).catch((error: unknown) => {
    database?.close();
    throw error;
  });

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    await new Promise((resolve) => server.close(resolve).closeAllConnections());
    database?.close();
  }
  return {
    url: localOrigin(address) + site.base,
    port: address.port,
    siteUrls: siteUrls(),
    operatorKey,
    classesOff: noSqlite?.message,
    close: () => (closing ??= close()),
  };
}

function tryOpenDatabase(
  directory: string | undefined,
  maximumBytes: number,
): { database?: Database; noSqlite?: NoSqliteError } {
  try {
    return { database: openDatabase(directory, maximumBytes) };
  } catch (error) {
    if (error instanceof NoSqliteError) return { noSqlite: error };
    throw error;
  }
}

/** A new key at each start needs no storing, and whoever lost the last one has only to restart. */
function chooseOperatorKey({ DI_LAB_OPERATOR_KEY: chosen }: NodeJS.ProcessEnv): string {
  if (!chosen) return newSecret();
  if (/^[!-~]{32,200}$/.test(chosen)) return chosen;
  throw new UserError(
    'DI_LAB_OPERATOR_KEY must be 32 to 200 ASCII characters with no spaces. "openssl rand -hex 16" makes one.',
  );
}
