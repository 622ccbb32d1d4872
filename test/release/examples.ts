// Finds the examples in the docs, and turns the values that they show into checks.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import * as root from "../../src/index.js";
import * as plots from "../../src/plot/index.js";

const filesIn = (folder, ending, recursive) =>
  readdirSync(folder, { recursive })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const codeBlocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    (match) => match[1],
  );

const IN_SCOPE = `import { ${Object.keys(root)}, type ThresholdStrategy } from "satisficing-secretary";
import { ${Object.keys(plots)} } from "satisficing-secretary/plot";\n`;

/**
 * On a page, a block that starts with an import or a file name begins a program, and any other
 * block continues one. In a doc comment, every export is in scope.
 */
export function findExamples() {
  const programs = [];
  for (const path of [...filesIn(".", ".md"), ...filesIn("docs", ".md")]) {
    const text = readFileSync(path, "utf8");
    for (const code of codeBlocks(text, "[jt]s")) {
      const untyped = codeBlocks(text, "js").includes(code);
      const file = /^\/\/ (\w+)\.js\n/.exec(code)?.[1];
      if (file || code.startsWith("import")) programs.push({ path, file, code, untyped });
      else programs.at(-1).code += `\n${code}`;
    }
  }
  for (const path of filesIn("src", ".ts", true)) {
    const comments = readFileSync(path, "utf8").replace(/^ *\* ?/gm, "");
    for (const code of codeBlocks(comments, "ts"))
      programs.push({ path, code: IN_SCOPE + code, own: code });
  }
  return programs.map((program, index) => ({
    ...program,
    name: program.file ?? `example${index}`,
  }));
}

function checkFor(expression, shown) {
  const [, kind, message] = /^throws (\w+): (.*)/.exec(shown) ?? [];
  if (!kind) return `assert.deepStrictEqual(${expression}, ${shown});`;
  return `assert.throws(() => ${expression}, ${JSON.stringify({ name: kind, message })});`;
}

/**
 * The program as JavaScript. A comment after an expression is its value, on the same line or, if
 * it looks like one, on the next.
 */
export function withChecks(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  (function visit(node) {
    const [, shown] =
      /^(?: \/\/ |\n *\/\/ (?=["[{\d]|throws ))(.*)/.exec(code.slice(node.end)) ?? [];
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
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(`import assert from "node:assert";\n${checked}`, { compilerOptions })
    .outputText;
}
