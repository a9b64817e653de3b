// One script serves Monaco's language service and the compiler, so TypeScript downloads once.
import { expose } from 'comlink';
import { initialize, libFileMap, ts as services } from './monaco-typescript.ts';
import typings from 'virtual:di-lab/typings';
import { createCompiler } from '../../../../sandbox-runtime/compiler/create-compiler.ts';
import { siteLibraries } from '../../../ui/site-libraries.ts';
import { createLanguageService } from './language-service.ts';
import type { CompilerService, WorkerRole } from './worker-contract.ts';

const environment = { ts: services.typescript, typings, libraries: siteLibraries };
const isShared = 'onconnect' in self;

function serveCompiler(): void {
  // Importing Monaco's worker made it listen for the editor's handshake.
  self.onmessage = null;
  const compiler = createCompiler({ ...environment, readLib: (name) => libFileMap[name] });
  const service: CompilerService = { ...compiler, ready: async () => {} };
  if (!isShared) return expose(service);
  addEventListener('connect', (event) => expose(service, (event as MessageEvent).ports[0]));
}

function serveEditor(): void {
  self.onmessage = () => initialize((context) => createLanguageService(context, environment));
}

if (isShared || (self.name as WorkerRole) === 'compiler') serveCompiler();
else serveEditor();
