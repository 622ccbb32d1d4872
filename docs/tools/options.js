// A TypeDoc plugin that lists every key of a function's options and result on its own page.
import { CommentTag, Converter, ReflectionKind, TypeScript as ts } from "typedoc";

/**
 * A list item for each key of an object, or of any member of a union.
 *
 * @param {ts.TypeChecker} checker
 * @param {ts.Type} type
 * @returns {Map<string, string>}
 */
function keysOf(checker, type) {
  const members = type.isUnion() ? type.types : [type];
  const keys = members
    .filter((member) => member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap((member) => member.getProperties())
    .filter((key) =>
      key.declarations?.every((node) => !node.getSourceFile().fileName.includes("node_modules")),
    )
    .map((key) => ({ key, text: ts.displayPartsToString(key.getDocumentationComment(checker)) }))
    // In a union, a key that one member forbids is described by the member that takes it.
    .filter(({ text }) => text !== "" && !/^Not with [^.]*\.$/.test(text));
  const items = new Map();
  for (const { key, text } of keys) {
    const kind = checker.typeToString(checker.getNonNullableType(checker.getTypeOfSymbol(key)));
    const mark = key.flags & ts.SymbolFlags.Optional ? "?" : "";
    const words = text.replace(/\{@link (\w+)\s*\}/g, "`$1`").replace(/\s+/g, " ");
    if (!items.has(key.name))
      items.set(key.name, `- **${key.name}${mark}**: \`${kind}\`\\\n  ${words}`);
  }
  return items;
}

/** @param {import("typedoc").Application} app */
export function load({ converter }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, node) => {
    const { parent, comment } = reflection;
    if (!node?.name || !parent.kindOf(ReflectionKind.Function) || parent.signatures?.length > 1)
      return;
    // Of several overloads, the first has the description and the last has the widest types.
    const widest = checker.getTypeAtLocation(node.name).getCallSignatures().at(-1);
    const options = widest.parameters.at(-1);
    const taken = keysOf(checker, checker.getNonNullableType(checker.getTypeOfSymbol(options)));
    const given = [...keysOf(checker, widest.getReturnType())].filter(
      ([name, item]) => taken.get(name) !== item,
    );
    const sections = [
      ["@options", [...taken.values()]],
      ["@result", given.map(([, item]) => item)],
    ];
    for (const [tag, items] of sections.filter(([, items]) => items.length > 0)) {
      comment?.blockTags.push(new CommentTag(tag, [{ kind: "text", text: items.join("\n") }]));
    }
  });
}
