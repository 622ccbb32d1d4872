// A TypeDoc plugin that lists every key of a function's options and result on its own page.
import { CommentTag, Converter, ReflectionKind, TypeScript as ts } from "typedoc";

/**
 * The objects that any of these types can be.
 *
 * @param {ts.Type[]} types
 * @returns {ts.Type[]}
 */
const objectsIn = (types) =>
  types
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .filter((type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));

/**
 * A key that two parts of an intersection declare has both comments, so this takes the first.
 *
 * @param {ts.Symbol} key
 * @returns {string}
 */
function commentOf(key) {
  const own = key.declarations?.find(
    (node) => node.jsDoc && !node.getSourceFile().fileName.includes("node_modules"),
  );
  return (ts.getTextOfJSDocComment(own?.jsDoc[0].comment) ?? "")
    .replace(/\{@link (\w+)\s*\}/g, "`$1`")
    .replace(/\s+/g, " ");
}

/**
 * The alternatives of a key's type, by their names.
 *
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} key
 * @returns {string[]}
 */
function kindsOf(checker, key) {
  const type = checker.getTypeOfSymbol(key);
  const text = checker.typeToString(
    checker.getNonNullableType(type),
    undefined,
    ts.TypeFormatFlags.NoTruncation,
  );

  const mayLack = (type.isUnion() ? type.types : [type]).some(
    ({ flags }) => flags & ts.TypeFlags.Undefined,
  );
  // A type that is worked out from the other keys says little.
  const named = {
    valueIfStop: ["Decimal", "undefined"],
    valueIfOffer: ["Decimal", "undefined"],
    score: ["(candidate) => Score"],
    compare: ["(a, b) => number"],
  }[key.name];
  return (
    named ?? [
      ...(/[({]/.test(text) ? [text] : text.split(" | ")),
      ...(mayLack ? ["undefined"] : []),
    ]
  );
}

/**
 * A list item for each key of any of the objects. It is optional unless they all need it.
 *
 * @param {ts.TypeChecker} checker
 * @param {ts.Type[]} objects
 * @returns {Map<string, { text: string, item: string }>}
 */
function keysOf(checker, objects) {
  const names = new Set(
    objects.flatMap((object) => object.getProperties().map(({ name }) => name)),
  );
  const items = new Map();
  for (const name of names) {
    const found = objects.map((object) => object.getProperty(name));
    // A key that one object forbids is hidden there, and is described by those that take it.
    const keys = found.filter((key) => key && commentOf(key) !== "");
    if (keys.length === 0) continue;
    const isOptional = found.some((key) => !key || key.flags & ts.SymbolFlags.Optional);
    const kinds = [...new Set(keys.flatMap((key) => kindsOf(checker, key)))]
      .filter((kind) => !(isOptional && kind === "undefined"))
      .filter((kind, _, all) => !(/^\d+$/.test(kind) && all.includes("number")))
      .sort((a, b) => Number(a === "undefined") - Number(b === "undefined"));
    const text = keys
      .map(commentOf)
      .reduce((longest, own) => (own.length > longest.length ? own : longest));
    items.set(name, {
      text,
      item: `- **${name}${isOptional ? "?" : ""}**: \`${kinds.join(" | ")}\`\\\n  ${text}`,
    });
  }
  return items;
}

/**
 * Puts first the keys that tell the objects apart, such as `action`.
 *
 * @template Item
 * @param {[string, Item][]} items
 * @param {ts.TypeChecker} checker
 * @param {ts.Type[]} objects
 * @returns {[string, Item][]}
 */
function inOrder(items, checker, objects) {
  const isTag = ([name]) =>
    objects.some((object) => {
      const key = object.getProperty(name);
      return key && checker.getTypeOfSymbol(key).isStringLiteral();
    });
  return [...items.filter(isTag), ...items.filter((item) => !isTag(item))];
}

/** A result whose type depends on the keys that were given is described by the type that covers them all. */
const WIDEST = { PolicyWith: "Policy", CutoffPolicy: "Policy", NextStepWith: "NextStep" };

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Type} type
 * @returns {ts.Type}
 */
function widest(checker, type) {
  const name = WIDEST[type.aliasSymbol?.name];
  if (!name) return type;
  const [index] = checker
    .getSymbolsInScope(type.aliasSymbol.declarations[0], ts.SymbolFlags.Alias)
    .filter((own) => own.name === name);
  return checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(index));
}

/** @param {import("typedoc").Application} app */
export function load({ converter }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, node) => {
    const { parent, comment } = reflection;
    // Of several overloads, the first has the description.
    if (!node?.name || !parent.kindOf(ReflectionKind.Function) || parent.signatures?.length > 1)
      return;
    const overloads = checker.getTypeAtLocation(node.name).getCallSignatures();
    const taken = keysOf(
      checker,
      objectsIn(overloads.map(({ parameters }) => checker.getTypeOfSymbol(parameters.at(-1)))),
    );
    // A function that gives a function is described by what that one gives.
    const results = overloads
      .map((signature) => signature.getReturnType())
      .map((type) => type.getCallSignatures()[0]?.getReturnType() ?? type)
      .map((type) => widest(checker, type));
    const returned = keysOf(checker, objectsIn(results));
    const given = inOrder([...returned], checker, objectsIn(results)).filter(
      ([name, { text }]) => taken.get(name)?.text !== text,
    );
    for (const [tag, items] of [
      ["@options", [...taken]],
      ["@result", given],
    ]) {
      const text = items.map(([, { item }]) => item).join("\n");
      if (text !== "") comment?.blockTags.push(new CommentTag(tag, [{ kind: "text", text }]));
    }
  });
}
