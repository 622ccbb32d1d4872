// A TypeDoc plugin that links the manual to each function that it names, and each function to its limits.
import { posix } from "node:path";
import { PageEvent, ReflectionKind } from "typedoc";

/** Code that is no link yet. The first three alternatives match what must be left alone. */
const NAMES = /<pre>.*?<\/pre>|<a\b.*?<\/a>|<h\d.*?<\/h\d>|<code>(\w+)((?:\(.*?)?)<\/code>/gs;

/** @param {import("typedoc").Application} app */
export function load({ renderer }) {
  renderer.on(PageEvent.END, (page) => {
    const { model, project, url } = page;
    const linkTo = (reflection) =>
      posix.relative(posix.dirname(url), renderer.router.getFullUrl(reflection));
    const pageOf = (title) => linkTo(project.documents.find(({ name }) => name === title));
    const functions = new Map(
      project.getReflectionsByKind(ReflectionKind.Function).map((own) => [own.name, own]),
    );
    page.contents = page.contents.replace(NAMES, (code, name) =>
      functions.has(name) && name !== model.name
        ? `<a href="${linkTo(functions.get(name))}">${code}</a>`
        : code,
    );
    if (/^(Conditions|Scenario|RoundScenario)$/.test(model.name))
      page.contents = page.contents.replace(
        "</h1>",
        `</h1><p>Not all keys <a href="${pageOf("Which keys go together")}">go together</a>.</p>`,
      );
    if (!model.kindOf(ReflectionKind.Function)) return;
    const limits = pageOf("Accuracy and limits");
    const section =
      model.parent.name.endsWith("scenario") || model.name === "policyPlot"
        ? "scenarios"
        : "the-root";
    const mixes = pageOf("Which keys go together");
    const more = section === "scenarios" ? ` Not all keys <a href="${mixes}">go together</a>.` : "";
    page.contents = page.contents.replace(
      "</h1>",
      `</h1><p>See also <a href="${limits}#what-is-promised">its accuracy</a> and <a href="${limits}#limits-of-${section}">its limits</a>.${more}</p>`,
    );
  });
}
