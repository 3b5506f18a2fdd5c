/** @example wordsOf("OSEBuildingID (2016)") // ["osebuilding", "id", "2016"] */
export const wordsOf = (name: string): string[] =>
  name
    .replaceAll(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

const idWord = /^(?:id|uprn|usrn|toid|mpan|mprn|code|ref|reference|key|no)\d*$/;

/** Whether a column's name says that it holds ids. */
export const namesAnId = (name: string): boolean => wordsOf(name).some((word) => idWord.test(word));

export const namesADate = (name: string): boolean =>
  wordsOf(name).some((word) =>
    /^(?:date|datetime|timestamp|day|datum|built|start|end|due|created|updated|opened|installed|lodged|completed|commissioned|inspected)$/.test(
      word,
    ),
  );
