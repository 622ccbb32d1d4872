/** What this engine says when a bigint would be too long, without trying to allocate it. */
function tooLongMessage(): string | undefined {
  try {
    BigInt.asIntN(1, 1n << (1n << 40n));
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Runs work that raises its bits until it is sure. Firefox and Safari cap a bigint at 2^20 bits,
 * and Node at 2^30. Their own error for that says nothing of the cause, so it is replaced.
 */
export function withinEngine<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error) || error.message !== tooLongMessage()) throw error;
    const ours = new RangeError(
      "a value lies so near a rounding boundary or a tie that settling it needs a longer bigint " +
        "than this JavaScript engine has: ask for one more digit, or use Node, Deno or Chrome",
      { cause: error },
    );
    throw Object.assign(ours, { key: "precision" });
  }
}
