import { naming } from "../input/errors.js";
import { wrongType } from "../input/messages.js";

export function checkIterable(candidates: unknown, name: string = "candidates"): void {
  const isObject = typeof candidates === "object" && candidates !== null;
  if (isObject && Symbol.iterator in candidates) return;
  if (isObject && Symbol.asyncIterator in candidates) {
    throw naming(
      name,
      new TypeError(
        `${name} must be iterable, but is async: collect it first, or use startSelection and offer`,
      ),
    );
  }
  throw wrongType(name, "an array or another iterable", candidates);
}

/** The length of an array or a typed array. Other iterables show theirs only by ending. */
export function knownLength(candidates: unknown): number | undefined {
  const isList = Array.isArray(candidates) || ArrayBuffer.isView(candidates);
  return isList ? (candidates as ArrayLike<unknown>).length : undefined;
}
