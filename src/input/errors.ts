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

/** An error about the thing called `name`. If that is an option or a part of one, the error gets it as `key`. */
export function naming<Fault extends Error>(name: string, error: Fault): Fault {
  const key = /^(?:the (?:length of|digits .* in) )?(?!the )(\w+)(?:$|[.[( ])/.exec(name)?.[1];
  return key === undefined ? error : Object.assign(error, { key });
}
