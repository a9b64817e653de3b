// TypeScript's service worker library cannot be loaded beside its DOM library. This is the part in use.

export interface ExtendableEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends ExtendableEvent {
  readonly request: Request;
  readonly clientId: string;
  /** The tab or worker that this request creates, or empty. */
  readonly resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

export interface Clients {
  claim(): Promise<void>;
  /** Waits for a client that is still loading. */
  get(id: string): Promise<{ readonly type: string } | undefined>;
  matchAll(options: { type: 'all' }): Promise<{ readonly id: string }[]>;
}

export interface ServiceWorkerScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: Clients;
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: ExtendableEvent) => void): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
}
