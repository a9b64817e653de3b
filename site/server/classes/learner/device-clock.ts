/** Entries that are saved in quick succession are dated a little ahead, to keep their order. */
const toleranceMilliseconds = 2_000;

/** Turns a time on a device's clock into one on the server's. Undefined if that cannot be done. */
export type DeviceClock = (at: number | undefined) => number | undefined;

/**
 * Only ages are taken from a device, so it does not matter how far its clock is off. A time after
 * `sentAt` means that the clock has been set back since, and says nothing about the age.
 */
export function deviceClock(sentAt: number | undefined, receivedAt: number): DeviceClock {
  return (at) => {
    if (at === undefined || sentAt === undefined) return undefined;
    if (at > sentAt + toleranceMilliseconds) return undefined;
    return Math.max(0, Math.round(receivedAt - Math.max(0, sentAt - at)));
  };
}
