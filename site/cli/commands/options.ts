import { InvalidArgumentError, Option } from 'commander';

export function dataOption(): Option {
  return new Option('--data <folder>', 'where classes are stored')
    .default('.di-lab')
    .argParser(notBlank);
}

export function portOption(): Option {
  return new Option('--port <number>', 'port to listen on; 0 picks a free one')
    .default(4321)
    .argParser(parsePort);
}

export function hostOption(): Option {
  return new Option('--host [address]', 'address to listen on; alone, all of them')
    .default('127.0.0.1')
    .argParser(notBlank);
}

export function addressOf(host: string | true): string {
  return host === true ? '0.0.0.0' : host;
}

/** An empty value, say from an unset shell variable, would mean every address or this folder. */
export function notBlank(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('It must not be empty.');
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}
