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

/**
 * Gives an error the option that its subject names as its `key`. The `name` may be an option, a
 * part of one such as "n.to" or "pools[2]", or a phrase such as "the length of seen". Any other
 * phrase that starts with "the" gives no key.
 */
export function naming<Fault extends Error>(name: string, error: Fault): Fault {
  const key = /^(?:the (?:length of|digits .* in) )?(?!the )(\w+)(?:$|[.[( ])/.exec(name)?.[1];
  return key === undefined ? error : Object.assign(error, { key });
}
