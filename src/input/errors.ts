/** A RangeError that names, as `key`, the option to mend. */
export function outOfRange(key: string, message: string): RangeError {
  return Object.assign(new RangeError(message), { key });
}

/** A TypeError that names, as `key`, the option to mend. */
export function mismatch(key: string, message: string): TypeError {
  return Object.assign(new TypeError(message), { key });
}

/** Runs `read`, and gives `key` to a TypeError or RangeError from it that has none yet. */
export function about<Value>(key: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    const isOurKind = error instanceof TypeError || error instanceof RangeError;
    if (isOurKind && !("key" in error)) Reflect.set(error, "key", key);
    throw error;
  }
}
