import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../server/testing/test-server.ts';
import { maxTicks, tickCode } from '../../shared/scorm/suspend-data.ts';
import { checkTicksFit, chooseTrack } from './choose-track.ts';
import { manifestText } from './manifest.ts';
import { packageFiles } from './package-files.ts';
import { zipPackage } from './zip-package.ts';

function pack(files) {
  const site = new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
  return Object.fromEntries([...packageFiles(site)].map(([path, it]) => [path, it.toString()]));
}

describe('packageFiles', () => {
  const others = {
    'course/index.html': '',
    'lessons/b/index.html': '',
    'lessons/a/Program.cs': '',
    'class/index.html': '',
    '_astro/café 1.h4sh.png': '',
  };
  const lesson = (html) =>
    pack({ ...others, 'lessons/a/index.html': html })['lessons/a/index.html'];
  const inProperties = (url) => String.raw`&lt;a href=\&quot;${url}\&quot;&gt;`;

  test.each([
    ['lessons/b/#part', '../b/index.html#part'],
    ['lessons/b?x=1&amp;y=2', '../b/index.html?x=1&amp;y=2'],
    ['lessons/a/', './index.html'],
    ['', '../../course/index.html'],
    ['lessons/a/Program.cs', './Program.cs.bin'],
    ['_astro/caf%C3%A9%201.h4sh.png', '../../_astro/caf%C3%A9%201.h4sh.png'],
  ])('makes a link to /%s relative', (path, relative) => {
    expect(lesson(`<a href="/di-lab-scorm/${path}">`)).toBe(`<a href="${relative}">`);
    expect(lesson(inProperties(`/di-lab-scorm/${path}`))).toBe(inProperties(relative));
  });

  test.each(['lessons/gone/#part', 'class/', '100%/'])('makes a link to /%s text', (path) => {
    expect(lesson(`<a href="/di-lab-scorm/${path}" id="x">`)).toBe('<a id="x">');
    expect(lesson(inProperties(`/di-lab-scorm/${path}`))).toBe('&lt;a&gt;');
  });

  test('starts at the launch page, and holds only the assets that its pages reach', () => {
    expect(
      pack({
        'index.html': 'home',
        'scorm-launch/index.html':
          '<link href="/di-lab-scorm/_astro/a.1.css"><script src="/di-lab-scorm/_astro/b.2.js">',
        'report/index.html': '<script src="/di-lab-scorm/_astro/report.5.js">',
        '_astro/a.1.css': 'src:url(/di-lab-scorm/_astro/font.3.woff2)',
        '_astro/b.2.js': 'import("./c.4.js")',
        '_astro/font.3.woff2': '',
        '_astro/c.4.js': '',
        '_astro/report.5.js': '',
        '.sources': '',
      }),
    ).toEqual({
      'index.html': '<link href="./_astro/a.1.css"><script src="./_astro/b.2.js">',
      '_astro/a.1.css': 'src:url(./font.3.woff2)',
      '_astro/b.2.js': 'import("./c.4.js")',
      '_astro/font.3.woff2': '',
      '_astro/c.4.js': '',
    });
  });
});

test('the manifest keeps a title as text, within the length that the schema allows', () => {
  const title = `R&D <b>"x"</b>\u0007${'😀'.repeat(300)}`;
  const text = manifestText({ trackSlug: '1st', title, files: ['index.html', 'a b/R&D.png'] });
  const all = (name) => DomUtils.getElementsByTagName(name, parseDocument(text, { xmlMode: true }));
  const expected = `R&D <b>"x"</b> ${'😀'.repeat(185)}`;
  expect(all('title').map(DomUtils.textContent)).toEqual([expected, expected]);
  expect(all('file').map(({ attribs }) => attribs.href)).toEqual(['index.html', 'a%20b/R%26D.png']);
});

test("the zip holds a folder's files at every depth, but no hidden one", () => {
  const site = temporaryFolder();
  mkdirSync(join(site, 'lessons/a'), { recursive: true });
  writeFileSync(join(site, 'lessons/a/index.html'), 'A');
  writeFileSync(join(site, '.sources'), '');
  const files = unzipSync(zipPackage(site, { trackSlug: 'short', title: 'Short' }));
  expect(Object.keys(files)).toEqual(['imsmanifest.xml', 'lessons/a/index.html']);
  expect(strFromU8(files['lessons/a/index.html'])).toBe('A');
});

describe('a track is refused', () => {
  test('if there is none of that name', () => {
    const tracks = [{ slug: 'essentials' }, { slug: 'workshop' }];
    expect(() => chooseTrack({ tracks }, 'basics')).toThrow(
      'There is no track "basics". This course has: essentials, workshop.',
    );
    expect(() => chooseTrack({ tracks: [] }, 'basics')).toThrow('add one in lessons/tracks/');
  });

  test('if an LMS could not hold all of its ticks', () => {
    const subjects = Array.from({ length: maxTicks }, (_, n) => `long/task-${n}`);
    expect(() => checkTicksFit('long', subjects)).not.toThrow();
    expect(() => checkTicksFit('long', [...subjects, 'more'])).toThrow(/has 818 .* remember 817/);
  });

  test('if two of its ticks have one code', () => {
    // A known collision of FNV-1a.
    expect(tickCode('costarring')).toBe(tickCode('liquid'));
    expect(() => checkTicksFit('a', ['costarring', 'liquid'])).toThrow('Rename the newer');
  });
});
