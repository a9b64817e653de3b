import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { serveOnLoopback } from '../support/loopback-server.ts';

const scormAgain = join(import.meta.dirname, '../../node_modules/scorm-again/dist/scorm12.js');

/** As on IIS, a file of any other kind is not served. */
const types = {
  '.bin': 'application/octet-stream',
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.txt': 'text/plain',
  '.woff2': 'font/woff2',
};

const framing = (address) =>
  `<body style="margin:0"><iframe src="${address}" style="display:block;border:0;width:100vw;height:100vh"></iframe>`;

/**
 * A small LMS: scorm-again in a page, and a file server with no directory index and no headers.
 * `/player?learner=ana` frames the package, `&window=nested` does so through a second frame, and
 * `&window=popup` has a button that opens it. With `&refusing`, no session starts.
 */
export async function startLms(files) {
  const lms = {
    folder: '/content/Cours d’été 1/',
    /** What each learner's launches have committed. */
    records: {},
    /** Requests for what the package does not hold. */
    missing: [],
  };

  function player(query) {
    const learner = query.get('learner');
    const { core = {}, suspend_data = '' } = lms.records[learner] ?? {};
    const { lesson_status, lesson_location, score } = core;
    const lesson_mode = query.get('mode') ?? 'normal';
    const cmi = {
      core: { student_id: learner, lesson_mode, lesson_status, lesson_location, score },
      suspend_data,
    };
    const body = {
      frame: framing(lms.launchPath()),
      nested: framing('/inner'),
      popup: `<button onclick="window.open('${lms.launchPath()}')">Launch</button>`,
    };
    return `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <link rel="icon" href="data:,"><script src="/scorm12.js"></script>
      <script>
        window.API = new Scorm12API({ lmsCommitUrl: '/commit?learner=${learner}', logLevel: 5 });
        API.loadFromJSON(${JSON.stringify(cmi)});
        if (${query.has('refusing')}) API.LMSInitialize = () => 'false';
        window.calls = [];
        for (const name of ['LMSInitialize', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
          const original = API[name].bind(API);
          API[name] = (...args) => (calls.push(name), original(...args));
        }
      </script>${body[query.get('window') ?? 'frame']}`;
  }

  const server = await serveOnLoopback(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, server.origin);
    const path = decodeURIComponent(pathname);
    const send = (type, body) => response.writeHead(200, { 'content-type': types[type] }).end(body);
    if (path === '/player') return send('.html', player(searchParams));
    if (path === '/inner') return send('.html', `<!doctype html>${framing(lms.launchPath())}`);
    if (path === '/scorm12.js') return send('.js', readFileSync(scormAgain));
    if (path === '/commit') {
      const { cmi } = JSON.parse(Buffer.concat(await request.toArray()).toString());
      if (lms.isDown) return response.writeHead(503).end();
      lms.records[searchParams.get('learner')] = cmi;
      return send('.json', '{"result":"true"}');
    }
    const file = path.startsWith(lms.folder) && files[path.slice(lms.folder.length)];
    if (file && types[extname(path)]) return send(extname(path), file);
    lms.missing.push(path);
    response.writeHead(404).end();
  });

  return Object.assign(lms, {
    origin: server.origin,
    close: server.close,
    launchPath: () => `${encodeURI(lms.folder)}index.html?attempt=1&token=a%2Fb`,
  });
}
