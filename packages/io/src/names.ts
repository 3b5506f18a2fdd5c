/** @example wordsOf("OSEBuildingID (2016)") // ["osebuilding", "id", "2016"] */
export const wordsOf = (name: string): string[] =>
  name
    .replaceAll(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

const idWord = /^(?:id|uprn|usrn|toid|mpan|mprn|code|ref|reference|key|no)\d*$/;

/** Whether a column's name says that it holds ids. */
export const namesAnId = (name: string): boolean => wordsOf(name).some((word) => idWord.test(word));

/** Whether a name is that of an id, also in the manner of LSOA21CD and GEOID. */
export const namesAKey = (name: string): boolean =>
  namesAnId(name) || /\d\dcd$|geoid|fips|^nuts|^iso/i.test(name);

const dateWord =
  /date$|^(?:datetime|timestamp|day|datum|built|start|end|due|deadline|expiry|expires|created|updated|modified|opened|closed|installed|lodged|completed|commissioned|connected|inspected)$/;

export const namesADate = (name: string): boolean =>
  wordsOf(name).some((word) => dateWord.test(word));
