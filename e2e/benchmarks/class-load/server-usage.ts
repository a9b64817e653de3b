import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const ps = (field, pid) =>
  execFileSync('ps', ['-o', `${field}=`, '-p', String(pid)], { encoding: 'utf8' });

/** Resident memory: the peak on Linux, and elsewhere the present figure. */
export function memoryMegabytes(pid) {
  const kilobytes =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]
      : ps('rss', pid);
  return (Number(kilobytes) * 1024) / 1e6;
}

/** Processor time so far, in user and system mode. */
export function cpuMilliseconds(pid) {
  if (process.platform !== 'linux') {
    const parts = ps('time', pid).split(':').map(Number);
    return parts.reduce((seconds, part) => seconds * 60 + part) * 1000;
  }
  // The two times are in hundredths of a second.
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10;
}
