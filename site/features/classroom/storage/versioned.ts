import type { Test } from '../../../shared/type-guards.ts';

/** Undefined if the record is absent, damaged or of another version. */
export function readVersioned<Value>(
  stored: string | undefined,
  wanted: number,
  test: Test,
): Value | undefined {
  try {
    const { version, ...value } = JSON.parse(stored ?? '') as Record<string, unknown>;
    return version === wanted && test(value) ? (value as Value) : undefined;
  } catch {
    return undefined;
  }
}

export function writeVersioned(version: number, value: object): string {
  return JSON.stringify({ version, ...value });
}
