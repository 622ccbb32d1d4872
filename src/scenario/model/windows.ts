import { addSpan, type Rule, type Span, type Stretch } from "./rule.js";

/** Lists what `items` finds for each number of choices left, from the most to the fewest. */
function byLeft<Item>(
  { stretches: all }: Rule,
  items: (stretches: readonly Stretch[], left: number) => Item[],
): Item[] {
  return all
    .map((stretches, index) => items(stretches, index + 1))
    .reverse()
    .flat();
}

/**
 * A rule's offers as the `windows` of a result. Neighbouring positions that offer to the same span
 * of ranks share one window.
 */
function windowsOf(rule: Rule): { left: number; positions: Span; ranks: Span }[] {
  return byLeft(rule, (stretches, left) => {
    const windows: { left: number; positions: [number, number]; ranks: Span }[] = [];
    const latest = new Map<string, [number, number]>();
    for (const { first, last, runs } of stretches) {
      for (const [best, worst] of runs) {
        const open = latest.get(`${best} ${worst}`);
        if (open?.[1] === first - 1) {
          open[1] = last;
          continue;
        }
        const positions: [number, number] = [first, last];
        latest.set(`${best} ${worst}`, positions);
        windows.push({ left, positions, ranks: [best, worst] });
      }
    }
    // Windows that cover the same positions were added in order of rank, and the sort is stable.
    return windows.sort(({ positions: a }, { positions: b }) => a[0] - b[0] || a[1] - b[1]);
  });
}

/** The positions at which these stretches stop. */
export function stopsOf(stretches: readonly Stretch[]): Span[] {
  const spans: Span[] = [];
  for (const { first, last, quits } of stretches) if (quits) addSpan(spans, [first, last]);
  return spans;
}

/** A rule as the `windows`, `cutoffs` and `quits` of a result. */
export function asData(rule: Rule): object {
  const { onRanks, cutoffs } = rule;
  const quits = byLeft(rule, (stretches, left) =>
    stopsOf(stretches).map((positions) => ({ left, positions })),
  );
  return { ...(onRanks && { windows: windowsOf(rule) }), ...(cutoffs && { cutoffs }), quits };
}
