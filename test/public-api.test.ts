import { readdirSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

const ENTRIES = {
  "satisficing-secretary": "src/index.ts",
  "satisficing-secretary/plot": "src/plot/index.ts",
  "satisficing-secretary/scenario": "src/scenario/index.ts",
};

const TYPED = readdirSync("test/typed").map((name) => `test/typed/${name}`);

const program = ts.createProgram([...Object.values(ENTRIES), ...TYPED], {
  strict: true,
  types: [],
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
});
const checker = program.getTypeChecker();
const print = (type) =>
  checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
  );

/** One export, with inherited members written out. */
function describeExport(alias) {
  const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  const [declaration] = symbol.declarations;
  if (declaration.getSourceFile().fileName.includes("node_modules"))
    return `re-export ${alias.name}`;
  if (ts.isFunctionDeclaration(declaration)) {
    const overloads = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return overloads
      .map((signature) =>
        checker.signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation),
      )
      .map((signature) => `function ${alias.name}: ${signature}`)
      .join("\n");
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (ts.isTypeAliasDeclaration(declaration)) return `type ${alias.name} = ${print(type)}`;
  const members = type.getProperties().map((member) => {
    const optional = member.flags & ts.SymbolFlags.Optional ? "?" : "";
    return `\n  ${checker.symbolToString(member)}${optional}: ${print(checker.getTypeOfSymbol(member))}`;
  });
  return `interface ${print(type)}${members.sort().join("")}`;
}

test("the public names and their types are the pinned ones", async () => {
  const entries = Object.entries(ENTRIES).map(([name, path]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)),
    );
    return `# ${name}\n\n${exported.map(describeExport).sort().join("\n")}\n`;
  });
  await expect(entries.join("\n")).toMatchFileSnapshot("public-api.txt");
});

const errorsIn = (name) =>
  program
    .getSemanticDiagnostics(program.getSourceFile(`test/typed/${name}.ts`))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));

test.each(["written-for-1.0.0", "scenarios", "markets"])("the program %s compiles", (name) => {
  expect(errorsIn(name)).toEqual([]);
});

test("a misspelt key gets one line that names it", () => {
  expect(errorsIn("misspelt")).toEqual(
    new Array(6).fill(expect.stringMatching(/^.*'refusl'.*Did you mean to write 'refusal'\?$/)),
  );
});
