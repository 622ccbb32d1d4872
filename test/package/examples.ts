// Finds the examples in the docs, and turns the values that they show into checks.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

const filesIn = (folder, ending, recursive) =>
  readdirSync(folder, { recursive })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const codeBlocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    (match) => match[1],
  );

/** Every block of code on a page or in a doc comment. */
export function findExamples() {
  const pages = [...filesIn(".", ".md"), ...filesIn("docs", ".md")].map((path) => [
    path,
    readFileSync(path, "utf8"),
  ]);
  const comments = filesIn("src", ".ts", true).map((path) => [
    path,
    readFileSync(path, "utf8").replace(/^ *\* ?/gm, ""),
  ]);
  return [...pages, ...comments]
    .flatMap(([path, text]) => codeBlocks(text, "[jt]s").map((code) => ({ path, code })))
    .map((example, index) => ({
      ...example,
      name: `example${index}`,
    }));
}

function checkFor(expression, shown) {
  const [, kind, message] = /^throws (\w+): (.*)/.exec(shown) ?? [];
  if (kind)
    return `assert.throws(() => ${expression}, ${JSON.stringify({ name: kind, message })}); console.log("threw");`;
  if (!expression.startsWith("console.log("))
    return 'assert.fail("a value is shown but not printed");';
  const printed = expression.replace("console.log", "format");
  return `{ const $shown = ${printed}; assert.equal($shown.replace(/\\s+/g, " "), ${JSON.stringify(shown)}); console.log($shown); }`;
}

/**
 * The program as it is shown, with checks. A comment after a statement is what it prints, on the same
 * line or on the next.
 */
export function withChecks(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  (function visit(node) {
    const [, shown] = /^(?: |\n *)\/\/ (.*)/.exec(code.slice(node.end)) ?? [];
    if (ts.isExpressionStatement(node) && shown) edits.unshift([node, shown]);
    else ts.forEachChild(node, visit);
  })(source);
  const checked = edits.reduce(
    (text, [node, shown]) =>
      text.slice(0, node.getStart()) +
      checkFor(node.expression.getText(), shown) +
      text.slice(node.end),
    code,
  );
  return `import assert from "node:assert";\nimport { format } from "node:util";\n${checked}`;
}
