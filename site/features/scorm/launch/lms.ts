/** The object that an LMS offers. The standard says that results are strings; not all are. */
export interface ScormApi {
  LMSInitialize(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
  LMSCommit(empty: ''): unknown;
  LMSGetLastError(): unknown;
  LMSGetErrorString(code: string): unknown;
}

/** Looks in the window and its ancestors, then in the windows that opened them, and so on. */
export function findApi(start: Window): ScormApi | undefined {
  const lines = new Set([start]);
  for (const line of lines) {
    for (
      let frame: Window | null = line;
      frame;
      frame = frame.parent === frame ? null : frame.parent
    ) {
      const api = apiOf(frame);
      if (api) return api;
      if (frame.opener) lines.add(frame.opener);
    }
  }
  return undefined;
}

function apiOf(frame: Window): ScormApi | undefined {
  try {
    const { API } = frame as { API?: ScormApi };
    return API?.LMSInitialize ? API : undefined;
  } catch {
    // The frame has another origin. One above it may still have ours.
    return undefined;
  }
}

/** An LMS need not have these, and then answers "invalid argument" or "not implemented". */
const optionalElements = ['cmi.core.lesson_mode', 'cmi.core.score.min', 'cmi.core.score.max'];
const unsupportedCodes = ['201', '401'];

/** The API, with a failure as an exception that names the call and the LMS's reason. */
export class Lms {
  readonly #api: ScormApi;
  #state: 'new' | 'running' | 'finished' = 'new';

  constructor(api: ScormApi) {
    this.#api = api;
  }

  /** Does nothing once it has succeeded. */
  initialize(): void {
    if (this.#state !== 'new') return;
    this.#expectTrue(this.#api.LMSInitialize(''), 'LMSInitialize');
    this.#state = 'running';
  }

  get(element: string): string {
    const value = this.#api.LMSGetValue(element);
    if (Number(this.#api.LMSGetLastError()) === 0) return String(value ?? '');
    if (this.#lacks(element)) return '';
    throw this.#failure(`LMSGetValue(${element})`);
  }

  set(element: string, value: string): void {
    const result = this.#api.LMSSetValue(element, value);
    if (!this.#lacks(element)) this.#expectTrue(result, `LMSSetValue(${element})`);
  }

  commit(): void {
    this.#expectTrue(this.#api.LMSCommit(''), 'LMSCommit');
  }

  /** The page is closing, so there is nobody to tell of a failure. */
  finish(): void {
    const wasRunning = this.#state === 'running';
    this.#state = 'finished';
    if (wasRunning) this.#api.LMSFinish('');
  }

  #lacks(element: string): boolean {
    return (
      optionalElements.includes(element) &&
      unsupportedCodes.includes(String(this.#api.LMSGetLastError()))
    );
  }

  #expectTrue(result: unknown, call: string): void {
    if (String(result) !== 'true') throw this.#failure(call);
  }

  #failure(call: string): Error {
    const code = String(this.#api.LMSGetLastError());
    return new Error(`${call}: error ${code} ${this.#api.LMSGetErrorString(code) ?? ''}`.trim());
  }
}
