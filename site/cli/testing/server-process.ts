import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const commandLine = fileURLToPath(new URL('../main.ts', import.meta.url));

/** Makes libsql look for the binary of another processor, which is not installed. */
export const withoutSqlite = {
  NODE_OPTIONS: `--import=data:text/javascript,Object.defineProperty(process,'arch',{value:'${process.arch === 'x64' ? 'arm64' : 'x64'}'})`,
};

/** Runs `di-lab serve` as a real process, and resolves once it is listening. */
export async function spawnServer(
  args,
  environment = {},
  command = [process.execPath, commandLine],
  cwd = process.cwd(),
) {
  const child = spawn(command[0], [...command.slice(1), 'serve', '--port=0', ...args], {
    cwd,
    env: { ...process.env, DI_LAB_OPERATOR_KEY: '', ...environment },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  let output = '';
  for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    if (output.includes('Ctrl+C')) break;
  }
  const url = /running at (\S+)/.exec(output)?.[1];
  if (!url) throw new Error('The server did not start.');
  return {
    url,
    pid: child.pid,
    output,
    operatorKey: /Operator key: +(\S+)/.exec(output)?.[1],
    /** Resolves to the exit code. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
