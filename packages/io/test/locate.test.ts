import { expect, test } from "vitest";
import { locate, swappedAxesWarning } from "../src/index.js";
import { read, said } from "./helpers.js";

const located = async (text, options) => locate(await read(text), options);

test.each([
  ["id, lat, lon\na, 51.752152, -1.258253"],
  ["id;SiteLatitude;SiteLongitude\na;51,752152;-1,258253"],
  ["id,Easting,Northing\na,451300,206200"],
  ["id,x,y\na,0451300,0206200"],
  ["id,a,b\na,451300,206200", { x: "a", y: "b", crs: "EPSG:27700" }],
])("%j is in Oxford", async (text, options) => {
  const { points } = await located(text, options);
  expect([...points.lon, ...points.lat]).toEqual([
    expect.closeTo(-1.258253, 6),
    expect.closeTo(51.752152, 6),
  ]);
});

test("an assumed grid is stated, and other metres are not guessed at", async () => {
  expect(said(await located("Easting,Northing\n451300,206200"))).toMatch(/British National Grid/);
  await expect(located("Easting,Northing\n551300,5206200")).rejects.toThrow(/not degrees.*"crs"/);
  expect((await located("x,y\n551300,5206200")).points).toBeNull();
});

test("a mistyped row loses its location and is named", async () => {
  const found = await located(`id,lat,lon\n${"a,51,-1\n".repeat(20)}b,5100,-1\nc,,\n`);
  expect([...found.points.lat].slice(-3)).toEqual([51, NaN, NaN]);
  expect(said(found)).toMatch(/line 23: .*without a number[^]*line 22: .*out of range/);
});

test("swapped axes are noticed and never swapped", async () => {
  await expect(located("lat,lon\n-122.33,47.61")).rejects.toThrow(/out of range.*swapped/);
  const { points } = await located("lat,lon\n-1.258,51.752");
  const areas = [
    {
      type: "Polygon",
      coordinates: [
        [
          [-2, 51],
          [0, 51],
          [-1, 53],
          [-2, 51],
        ],
      ],
    },
  ];
  expect(swappedAxesWarning(points, areas)).toMatch(/0 of 1 inside the areas, 1 of 1 if swapped/);
  expect(swappedAxesWarning({ lon: points.lat, lat: points.lon }, areas)).toBeUndefined();
});

test("named columns must exist, and come in pairs", async () => {
  await expect(located("lat,lon\n1,2", { x: "lonn", y: "lat" })).rejects.toThrow(
    /Did you mean "lon"/,
  );
  await expect(located("lat,lon\n1,2", { x: "lon" })).rejects.toThrow(/both/);
  expect(await located("a,b\n1,2")).toEqual({ points: null, notes: [] });
});
