import { expect, test } from 'vitest';
import { readConfig } from './read-config.ts';
import { sample, scratchProject } from './testing/scratch-project.ts';

const v1 = sample('di-lab-v1.yaml');
const read = (content, name = 'di-lab.yaml', others = {}) =>
  readConfig(scratchProject({ [name]: content, 'logo.svg': sample('logo.svg'), ...others }));
const windows = `\ufeff${v1.replaceAll('\n', '\r\n')}`;

test.each([
  ['as it is', v1],
  ['with a byte-order mark and CRLF', windows],
  ['in UTF-16', Buffer.from(windows, 'utf16le')],
  ['as .yml', v1, 'di-lab.yml'],
  ['in capitals', v1, 'DI-Lab.YAML'],
  ['with quoted values', v1.replace(': 1', ': "1"').replace('false', '"false"')],
  ['with "off"', v1.replace('false', 'Off')],
  ['with curly quotes', v1.replace(/'(.*)'/, '“$1”').replace('nest-scopes', '‘$&’')],
  ['with no-break spaces', v1.replace(/^ +(- )?|: /gm, (it) => it.replaceAll(' ', '\u00a0'))],
  ['with an accent that YAML takes for a comment', v1.replaceAll("'", '')],
])('the sample of version 1 opens %s', (_, content, name = undefined) => {
  expect(read(content, name)).toEqual({
    file: expect.any(String),
    title: 'Payments onboarding',
    logo: { file: expect.stringMatching(/logo\.svg$/), format: 'svg' },
    accent: '#0a7d55',
    welcome: ['Welcome to the payments team.', 'Start with the track for your first week.'],
    base: '/training/di/',
    settings: { version: 1, webContainers: false, webContainerKey: 'wc_api_example' },
    exclude: {
      lessons: [
        { slug: 'angular-injectors', line: 15 },
        { slug: 'nest-scopes', line: 16 },
      ],
      tracks: [{ slug: 'nestjs-and-angular', line: 18 }],
    },
  });
});

test.each([
  ['title: 1.10', { title: '1.10', base: '/', settings: { webContainers: true } }],
  ['title: C# & <b>DI</b> # a comment', { title: 'C# & <b>DI</b>' }],
  ['title: "Team #1"\nexclude:\nwebContainers:\nlogo:', { title: 'Team #1', logo: undefined }],
  ['title: T\naccent: #0A7 # green', { accent: '#00aa77' }],
  ['title: T\naccent: 001e50', { accent: '#001e50' }],
])('%j means what was typed', (content, expected) => {
  expect(read(content)).toMatchObject(expected);
});

test.each([
  ['', 'di-lab.yaml: Add the field "title"'],
  ['title: T\nacent: #0a7', ':2: There is no field "acent". Did you mean "accent"?'],
  ['title: T\nwebContainers:\n  api_key: k', ':3: There is no field "webContainers.api_key". Did'],
  ['version: 2\nname: T', /^[^\n]*:1: .*has version 2.*Update DI Lab\.$/],
  ['title: Team #1', ':1: YAML drops a #'],
  ['title: “Team”', ':1: Curly quotes would show'],
  ['title: T\nwelcome: “Hi: all” of you', ':2: Invalid YAML'],
  ['title: T\nexclude:\n\tlessons: [a]', ':3: Invalid YAML: this line is indented with a tab'],
  ['```yaml\ntitle: T\n```', ':1: Invalid YAML: remove the lines with ```'],
  ['title: T\ntitle: U', ':2: Invalid YAML: this field is given twice'],
  ['title: T\nexclude:\n  lessons: a', ':3: The field "exclude.lessons" must hold a list'],
  ['title: T\naccent: red;}', ':2: Correct the field "accent". Give a colour in three or six'],
  ['title: T\nbase: https://example.com/di', ':2: Correct the field "base". Give only the path'],
  ['title: T\nwebContainers: { enabled: maybe }', 'Write true or false'],
  ['title: T\nlogo: gone.png', ':2: The logo "gone.png" was not found'],
  ['title: T\nlogo: di-lab.yaml', 'is not an SVG, PNG'],
  ['title: T\nlogo: bare.svg', 'Add xmlns='],
  [Buffer.from('\ntitle: Café', 'latin1'), 'not valid UTF-8 at line 2'],
])('%j is refused with the cause', (content, message) => {
  expect(() => read(content, undefined, { 'bare.svg': '<svg></svg>' })).toThrow(message);
});

test('a second file, a folder, or none, is explained', () => {
  expect(() => read(v1, 'di-lab.yaml', { 'di-lab.yml': v1 })).toThrow('Keep one of the two');
  expect(() => read(v1, 'dilab.yaml')).toThrow('di-lab.yaml: This file is missing');
  expect(() => read(v1, 'di-lab.yaml/inside')).toThrow('di-lab.yaml: This is a folder');
});
