/** A coordinate system by name, with its proj string. Parameters are from the EPSG registry. */
export interface Definition {
  readonly name: string;
  readonly proj: string;
}

const wgs84 = "+proj=longlat +datum=WGS84";
const grs80 = "+ellps=GRS80 +towgs84=0,0,0";

/** Seven-parameter Helmert shifts to WGS84, which Esri's .prj files leave out. */
export const datumShifts = {
  osgb36: "446.448,-125.157,542.06,0.1502,0.247,0.8421,-20.4894",
  ireland: "482.53,-130.596,564.557,-1.042,-0.214,-0.631,8.15",
};

const osgb36 = `+ellps=airy +towgs84=${datumShifts.osgb36}`;
const irishGrid = `+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=1.000035 +x_0=200000 +y_0=250000 +a=6377340.189 +rf=299.3249646 +towgs84=${datumShifts.ireland}`;
const webMercator = { name: "Web Mercator", proj: "EPSG:3857" };

const byCode: Readonly<Record<number, Definition>> = {
  4326: { name: "WGS84", proj: wgs84 },
  4979: { name: "WGS84", proj: wgs84 },
  // These two drift from WGS84 by a metre or two, less than the shifts above are good to.
  4258: { name: "ETRS89", proj: wgs84 },
  4269: { name: "NAD83", proj: wgs84 },
  4277: { name: "OSGB36", proj: `+proj=longlat ${osgb36}` },
  27700: {
    name: "British National Grid",
    proj: `+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 ${osgb36}`,
  },
  29902: { name: "Irish Grid", proj: irishGrid },
  29903: { name: "Irish Grid", proj: irishGrid },
  2157: {
    name: "Irish Transverse Mercator",
    proj: `+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 ${grs80}`,
  },
  3035: {
    name: "ETRS89 LAEA Europe",
    proj: `+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 ${grs80}`,
  },
  3857: webMercator,
  102100: webMercator,
  900913: webMercator,
};

/** Families whose code is `base` plus the zone. */
const utmFamilies = [
  { base: 32600, first: 1, last: 60, datum: "WGS84", side: "N" },
  { base: 32700, first: 1, last: 60, datum: "WGS84", side: "S" },
  { base: 25800, first: 28, last: 37, datum: "ETRS89", side: "N" },
  { base: 26900, first: 1, last: 23, datum: "NAD83", side: "N" },
];

export function definitionOf(code: number): Definition | undefined {
  for (const { base, first, last, datum, side } of utmFamilies) {
    const zone = code - base;
    if (zone < first || zone > last) continue;
    const proj = `+proj=utm +zone=${zone}${side === "S" ? " +south" : ""} +datum=WGS84`;
    return { name: `${datum} UTM zone ${zone}${side}`, proj };
  }
  return byCode[code];
}

const nicknames: Readonly<Record<string, number>> = {
  wgs84: 4326,
  bng: 27700,
  britishnationalgrid: 27700,
  irishgrid: 29903,
  itm: 2157,
  webmercator: 3857,
};

/** The code in `27700`, `EPSG:27700`, an OGC URN or URL, or a common name. */
export function codeOf(text: string): number | undefined {
  if (/^(?:[\w:/.]*[:/])?CRS:?84h?$/i.test(text)) return 4326;
  const digits = /^(?:(?:[\w:/.]*[:/])?(?:EPSG|ESRI)(?:[:/][\d.]*[:/]|[:/ ] ?)?)?(\d+)$/i.exec(
    text,
  );
  const nickname = text.toLowerCase().replaceAll(/[ _-]/g, "");
  if (digits) return Number(digits[1]);
  return Object.hasOwn(nicknames, nickname) ? nicknames[nickname] : undefined;
}
