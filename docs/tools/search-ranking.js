// Finds and ranks the site's entries: the sections of the manual, and the names of the API.
import MiniSearch from "minisearch";
import { stemmer } from "stemmer";

/** What each sort of entry weighs. An aside is a part of the changelog or of an appendix. */
const WEIGHTS = {
  function: 1.5,
  section: 1.5,
  aside: 0.4,
  type: 0.5,
  member: 0.5,
  rootMember: 0.5,
};

const FIELDS = { name: 4, text: 1, code: 0.3 };

/** What an entry gains if the query is its name, or stands in its text word for word. */
const [SAME_NAME, SAME_PHRASE] = [8, 2];

const FILLERS = new Set("a an and do for how i in is it my of on the to what with".split(" "));

const wordsOf = (text) => text.match(/[\p{L}\d]+/gu) ?? [];
const phraseOf = (text) => wordsOf(text.toLowerCase()).join(" ");

/** The terms that find a word: itself, the words inside a name such as bestCutoffs, and their stems. */
function termsOf(word) {
  const parts = [word, ...word.split(/(?<=\p{Ll})(?=\p{Lu})/u)].map((part) => part.toLowerCase());
  return [...new Set([...parts, ...parts.map((part) => stemmer(part))])];
}

/** Gives a function from what was typed to the entries that match it, the best first. */
export function searcher(entries) {
  const index = new MiniSearch({
    fields: Object.keys(FIELDS),
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: { boost: FIELDS, processTerm: (term) => term },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  /** The score of each entry that has a word which starts with this one, or has its stem. */
  function scoresOf(word) {
    const results = [...index.search(stemmer(word)), ...index.search(word, { prefix: true })];
    // An entry that is found in both ways keeps the higher score, which comes later.
    return new Map(results.sort((a, b) => a.score - b.score).map(({ id, score }) => [id, score]));
  }

  return (query) => {
    const phrase = phraseOf(query);
    const words = [...new Set(wordsOf(phrase))];
    const telling = words.filter((word) => !FILLERS.has(word));
    const scores = (telling.length > 0 ? telling : words).map(scoresOf);
    const found = Array.from(new Set(scores.flatMap((each) => [...each.keys()])), (id) => {
      const entry = entries[id];
      const own = scores.filter((each) => each.has(id)).map((each) => each.get(id));
      const isName = phraseOf(entry.name).replaceAll(" ", "") === words.join("");
      const isPhrase = words.length > 1 && phraseOf(`${entry.name} ${entry.text}`).includes(phrase);
      const gain = (isName ? SAME_NAME : 1) * (isPhrase ? SAME_PHRASE : 1) * WEIGHTS[entry.sort];
      const score = gain * own.reduce((sum, each) => sum + each);
      return { entry, matched: own.length, isLast: entry.sort === "rootMember", score };
    });
    // The root repeats its properties in many types, which would crowd out all else.
    found.sort((a, b) => b.matched - a.matched || a.isLast - b.isLast || b.score - a.score);
    return found.map(({ entry }) => entry);
  };
}
