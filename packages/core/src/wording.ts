/** @example counted(1200, "row") // "1,200 rows" */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** The first few of `total` texts, quoted. @example examples(["a", "b"], 9) // '"a", "b" and 7 more' */
export function examples(texts: readonly string[], total = texts.length): string {
  const shown = texts.slice(0, 3).map((text) => `"${text}"`);
  const more = total - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${more.toLocaleString("en")} more` : "");
}

const SPELLINGS = new Map(
  "kW kWh kWp kVA MW MWh MVA GW GWh kg km CO2 CO2e GHG PV EV EPC NPV ASHP GSHP LSOA MSOA UPRN"
    .split(" ")
    .map((word) => [word.toLowerCase(), word]),
);

/** A capital that starts a word: after a small letter (but not within kWh), or after an acronym. */
const WORD_START =
  /(?<=\p{L}\p{Ll})(?!(?<=k)Wh?(?!\p{Ll}))\p{Lu}\p{Ll}?|(?<=\p{L}[\p{Lu}\d])\p{Lu}\p{Ll}(?=\p{Ll})/gu;

/**
 * A name from a file as words. Common units and acronyms are given their usual case.
 * @example labelFor("kwPerHome") // "kW per home"
 */
export function labelFor(name: string): string {
  return name
    .replaceAll("_", " ")
    .replace(WORD_START, (start) => ` ${start.length > 1 ? start.toLowerCase() : start}`)
    .replace(/[\p{L}\p{M}\d]+/gu, (word, at) => {
      const opens = at === 0 && /^\p{Ll}(?!\p{Lu})/u.test(word);
      return (
        SPELLINGS.get(word.toLowerCase()) ?? (opens ? word[0].toUpperCase() + word.slice(1) : word)
      );
    });
}
