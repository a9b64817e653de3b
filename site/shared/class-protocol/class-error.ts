/** Every error code, with its HTTP status. The body is `{ error: { code, message } }`. */
export const errorStatuses = {
  invalid: 400,
  /** The key or token is wrong, or its class has been deleted. */
  unauthorised: 401,
  'joining-closed': 403,
  'unknown-code': 404,
  'not-found': 404,
  'out-of-date': 409,
  full: 409,
  left: 410,
  removed: 410,
  /** This device's token has been withdrawn. The learner is still in the class, and can resume. */
  'signed-out': 410,
  'too-large': 413,
  throttled: 429,
  'server-fault': 500,
  /** Made by the client: there was no answer, or it did not come from a class server. */
  unreachable: 502,
  'storage-full': 507,
} as const;

export type ClassErrorCode = keyof typeof errorStatuses;

interface Details extends ErrorOptions {
  readonly retryAfterSeconds?: number;
}

/** The message is written to be shown to the person who made the request. */
export class ClassError extends Error {
  override readonly name = 'ClassError';
  readonly code: ClassErrorCode;
  readonly retryAfterSeconds: number | undefined;

  constructor(code: ClassErrorCode, message: string, details: Details = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.retryAfterSeconds = details.retryAfterSeconds;
  }
}
