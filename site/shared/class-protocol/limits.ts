/** What a class server accepts and keeps. Each error names the limit that was exceeded. */
export const classLimits = {
  bodyBytes: 512_000,
  nameCharacters: 40,
  titleCharacters: 80,
  helpCharacters: 300,
  /** A reply to a help request, or an announcement. */
  messageCharacters: 500,
  reportsInBatch: 50,
  answersInBatch: 50,
  choiceCharacters: 2_000,
  failingChecks: 20,
  checkNameCharacters: 200,
  /** One exercise's code and results, as JSON. The code that passed may be as large again. */
  workBytes: 100_000,
  /** Past either of these, progress is still recorded but code is not. */
  learnerWorkBytes: 2_000_000,
  classWorkBytes: 200_000_000,
  /** Of one exercise: drafts that lost to newer ones when learners were merged. */
  mergedDrafts: 5,
  databaseBytes: 2_000_000_000,
  learnersInClass: 500,
  /** One more signs out the device that was added first. */
  devicesOfLearner: 10,
  /** Counts every device, also of those who left, because each leaves a hash behind. */
  joinsInClass: 5_000,
  classes: 200,
  votesInClass: 200,
  roundsInVote: 5,
  /** A browser has six connections to a server. Tabs past this number poll instead of waiting. */
  waitingTabsOfDevice: 2,
  /** Presenter views and projectors count too. */
  dashboardsInClass: 16,
  /** Unsent updates that a dashboard may fall behind by before it is made to reconnect. */
  dashboardBacklogBytes: 1_000_000,
} as const;

export type ClassLimits = Readonly<Record<keyof typeof classLimits, number>>;

/** `burst` at once, then `perSecond`. */
export interface Rate {
  readonly burst: number;
  readonly perSecond: number;
}

export const classRates = {
  learner: { burst: 100, perSecond: 5 },
  instructor: { burst: 200, perSecond: 20 },
  /** Look-ups and joins with a right code, for each class and address. */
  joining: { burst: 1_500, perSecond: 10 },
  wrongKeys: { burst: 200, perSecond: 5 },
  /** Wrong join codes from one address, and from all addresses together. */
  wrongCodes: { burst: 30, perSecond: 0.2 },
  wrongCodesEverywhere: { burst: 600, perSecond: 2 },
  /** Wrong join codes from one address before even its own class's code is refused. */
  wrongCodesInRoom: { burst: 2_000, perSecond: 2 },
  wrongResumeCodes: { burst: 100, perSecond: 1 },
  resuming: { burst: 20, perSecond: 0.1 },
} as const satisfies Record<string, Rate>;

/** How long the server holds a learner's request for changes when there are none. */
export const waitMilliseconds = 25_000;
/** How often a tab asks for changes when the server does not hold its request. */
export const quickPollMilliseconds = 1_500;
/** How often a dashboard's stream sends a heartbeat, so that a dead connection is noticed. */
export const heartbeatMilliseconds = 15_000;

/** Control characters, line breaks, broken pairs, and the marks that reverse the text around them. */
export const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]/u;
