import type { Decimal } from "decimal.js";

/**
 * A number, a Decimal or decimal text such as `"950.50"`. Each is read as written: 0.1 is one tenth.
 *
 * @category Types
 */
export type Amount = number | string | Decimal;
