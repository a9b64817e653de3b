import { readFileSync } from 'node:fs';
import type { APIContext, GetStaticPathsResult } from 'astro';
import { brand } from 'virtual:di-lab/content';
import { logoMediaTypes } from '../../content/read-logo.ts';

export function getStaticPaths(): GetStaticPathsResult {
  const files = brand.logo ? ['icon.svg', `logo.${brand.logo.format}`] : [];
  return files.map((file) => ({ params: { file } }));
}

export function GET({ params }: APIContext): Response {
  const { file, format } = brand.logo!;
  const bytes = readFileSync(file);
  const type = logoMediaTypes[format];
  if (params.file !== 'icon.svg') return new Response(bytes, { headers: { 'Content-Type': type } });

  // A tab would squeeze a wide logo into its square. This fits the logo in instead.
  const image = `<image width="64" height="64" href="data:${type};base64,${bytes.toString('base64')}"/>`;
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">${image}</svg>`;
  return new Response(icon, { headers: { 'Content-Type': logoMediaTypes.svg } });
}
