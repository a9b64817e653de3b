import { basePathRule, parseBasePath } from '../../content/base-path.ts';

/** `DI_LAB_BASE` is the sub-path of the site. The result starts and ends with a slash. */
export function baseOf(environment: NodeJS.ProcessEnv, configured = '/'): string {
  const written = environment.DI_LAB_BASE || configured;
  const base = parseBasePath(written);
  if (base === undefined) throw new Error(`DI_LAB_BASE is "${written}". ${basePathRule}.`);
  return base;
}
