import { settings } from 'virtual:di-lab/content';
import { applyEnvironment } from '../shared/settings.ts';

export function GET(): Response {
  return Response.json(applyEnvironment(settings, process.env));
}
