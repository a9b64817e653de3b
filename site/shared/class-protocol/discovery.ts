import { ClassError } from './class-error.ts';
import { codePrefixPattern, parseJoinCode, parseResumeCode } from './join-code.ts';

/**
 * A file in the site that says where its classes are held. The built-in server answers with
 * itself; a site on a static host has none unless its operator adds one.
 */
export const classServersFile = 'class-servers.json';

export interface ClassServer {
  /** What the clients take as `serverUrl`. In the file it may be relative to the site. */
  readonly url: string;
  readonly codePrefix: string;
}

/** Throws if `json` is not a list of servers in a version that this code knows. */
export function parseClassServers(json: unknown): ClassServer[] {
  const { version, servers } = (json ?? {}) as Record<string, unknown>;
  if (version !== 1 || !Array.isArray(servers)) {
    throw new Error(`${classServersFile} must have "version": 1 and a list of "servers".`);
  }
  const prefixes = new Set<string>();
  return servers.map((server: unknown) => {
    const { url, codePrefix = '' } = (server ?? {}) as Record<string, unknown>;
    if (
      typeof url !== 'string' ||
      !/^(https?:\/\/[\w.:[\]-]+|\.)?\/(?!\/)([\w./~-]*\/)?$/.test(url)
    ) {
      throw new Error(`Each "url" in ${classServersFile} must look like "https://a.example/".`);
    }
    if (typeof codePrefix !== 'string' || !codePrefixPattern.test(codePrefix)) {
      throw new Error(`A "codePrefix" in ${classServersFile} is up to three capital letters.`);
    }
    if (prefixes.has(codePrefix)) {
      throw new Error(`Two servers in ${classServersFile} have the codePrefix "${codePrefix}".`);
    }
    prefixes.add(codePrefix);
    return { url, codePrefix };
  });
}

/** The class servers of the site at `siteUrl` (absolute, ending in `/`). None means a static host. */
export async function findClassServers(siteUrl: string): Promise<ClassServer[]> {
  const request = { cache: 'no-store', signal: AbortSignal.timeout(15_000) } as const;
  const response = await fetch(new URL(classServersFile, siteUrl), request).catch(() => undefined);
  if (!response || response.status >= 500) {
    throw new ClassError('unreachable', 'The site cannot be reached.');
  }
  // Some hosts answer a missing file with 403, or with their home page.
  if (!response.ok || response.headers.get('Content-Type')?.includes('html')) return [];
  const json = (await response.json()) as { classesOff?: unknown } | null;
  // The built-in server says why, if it cannot hold classes.
  if (typeof json?.classesOff === 'string') throw new ClassError('server-fault', json.classesOff);
  return parseClassServers(json).map((server) => ({
    ...server,
    url: new URL(server.url, siteUrl).href,
  }));
}

/** Takes a join code or a resume code. */
export function serverForCode(
  servers: readonly ClassServer[],
  code: string,
): ClassServer | undefined {
  const prefix = (parseJoinCode(code) ?? parseResumeCode(code))?.prefix;
  return servers.find((server) => server.codePrefix === prefix);
}
