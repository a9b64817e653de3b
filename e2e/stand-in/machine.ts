import { spawn } from 'node:child_process';
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';

const preload = join(import.meta.dirname, 'preload.cjs');

/** What one boot of the stand-in gets: a temporary directory, and real Node under a terminal. */
export class Machine {
  #root = mkdtempSync(join(tmpdir(), 'di-lab-stand-in-'));
  #workdir = join(this.#root, 'work');
  #processes = [];
  /** The path of each file mounted so far. */
  mounted = [];

  constructor() {
    mkdirSync(this.#workdir);
  }

  get entries() {
    return readdirSync(this.#workdir);
  }

  get liveProcesses() {
    return this.#processes.filter((child) => child.alive).length;
  }

  /** `tree` is in the client's own format: `d` holds a directory, `f.c` a file's contents. */
  loadFiles(tree, directory = '.') {
    for (const [name, entry] of Object.entries(tree.d)) {
      if (name.includes('/')) throw new Error(`EIO: "${name}" is more than one path segment`);
      const path = join(directory, name);
      if (entry.f) {
        writeFileSync(this.#inside(path), entry.f.c);
        this.mounted.push(path);
      } else {
        mkdirSync(this.#inside(path), { recursive: true });
        this.loadFiles(entry, path);
      }
    }
  }

  /** In two steps, so that a process watching the file can see it half written. */
  writeFile(path, text) {
    const bytes = Buffer.from(text);
    writeFileSync(this.#inside(path), bytes.subarray(0, 50));
    appendFileSync(this.#inside(path), bytes.subarray(50));
  }

  rm(path, options) {
    rmSync(this.#inside(path), options);
  }

  run({ command, args, cwd = '.' }, defect) {
    if (command !== 'node') throw new Error(`${command}: command not found`);
    const id = this.#processes.length;
    const argv = [process.execPath, '--require', preload, ...args];
    const pidFile = join(this.#root, `${id}.pid`);
    this.#processes.push(new Child(argv, this.#inside(cwd), pidFile, { STAND_IN_DEFECT: defect }));
    return id;
  }

  outputOf(id) {
    return this.#processes[id].output;
  }

  exit(id) {
    return this.#processes[id].exit;
  }

  kill(id) {
    return this.#processes[id].signal('SIGTERM');
  }

  async killAll() {
    for (const child of this.#processes) await child.signal('SIGKILL');
    await Promise.all(this.#processes.map((child) => child.exit));
  }

  async teardown() {
    await this.killAll();
    rmSync(this.#root, { recursive: true, force: true });
  }

  #inside(path) {
    const full = resolve(this.#workdir, path);
    if (!(full + sep).startsWith(this.#workdir + sep)) throw new Error(`EACCES: ${path}`);
    return full;
  }
}

class Child {
  alive = true;
  #pidFile;

  constructor(argv, cwd, pidFile, variables) {
    const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;
    const command = `echo $$ >${quote(pidFile)}; exec ${argv.map(quote).join(' ')}`;
    // `script` supplies the pseudoterminal. Its BSD form takes other arguments.
    const args =
      process.platform === 'linux'
        ? ['-qefc', command, '/dev/null']
        : ['-q', '/dev/null', 'sh', '-c', command];
    const env = { PATH: process.env.PATH, SHELL: '/bin/sh', TERM: 'xterm-256color', ...variables };
    const terminal = spawn('script', args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });

    this.#pidFile = pidFile;
    // Piped at once: Node throws away the output of a child that exits with no reader.
    this.output = terminal.stdout.pipe(new PassThrough());
    this.exit = new Promise((settle, fail) => terminal.on('exit', settle).on('error', fail));
    this.exit = this.exit.finally(() => (this.alive = false));
  }

  async signal(name) {
    while (this.alive) {
      try {
        const pid = Number(readFileSync(this.#pidFile, 'utf8'));
        if (pid > 0) return void process.kill(pid, name);
      } catch (error) {
        if (error.code === 'ESRCH') return;
        if (error.code !== 'ENOENT') throw error;
      }
      // The shell has not written its process id yet.
      await delay(10);
    }
  }
}
