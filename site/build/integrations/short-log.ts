import nodeLog from 'astro/logger/node';

type Log = ReturnType<typeof nodeLog>;

/** Astro's log without a line for each of the hundreds of routes, which would hide its notes. */
export default function shortLog(): Log {
  const log = nodeLog();
  // A route's line is written in two parts: the path, and then the time that it took.
  let inRouteLine = false;
  return {
    write(event) {
      if (event.level !== 'info' || (event.newLine && !inRouteLine)) log.write(event);
      if (event.level === 'info') inRouteLine = !event.newLine;
    },
  };
}
