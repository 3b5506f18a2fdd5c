import { expect, test } from "vitest";

const [RED, BLUE, WHITE] = ["255,0,0", "0,0,255", "255,255,255"];

export function gpuCases(run) {
  test("fills, leaves holes, recolours and highlights; a frame uploads nothing", async () => {
    const found = await run(async () => {
      const holed = (y) => polygon(sq(0, y, 3), sq(1, y + 1, 1));
      const morpher = morphOf(
        { a: holed(0), b: polygon(sq(5, 0, 3)) },
        { a: holed(6), b: polygon(sq(5, 6, 3)) },
      );
      const layer = await ism.createMapLibreGpuMorphLayer({
        map,
        morpher,
        colours: ["red", "blue"],
        highlightWidthPixels: 4,
      });
      await picture();
      const gl = map.getCanvas().getContext("webgl2");
      let uploads = 0;
      for (const name of ["bufferData", "bufferSubData", "texImage2D", "texSubImage2D"]) {
        const upload = gl[name].bind(gl);
        // MapLibre 6 fills uniform buffers of its own in every frame.
        gl[name] = (...given) => ((uploads += given[0] !== gl.UNIFORM_BUFFER), upload(...given));
      }
      layer.updateMorphFactor(0.5);
      const places = [
        [0.5, 4.5],
        [1.5, 4.5],
        [6, 4.5],
        [6, 1],
      ];
      const moved = places.map(await picture());
      const [uploaded, picked] = [
        uploads,
        places.map((p) => layer.pick(map.project(p))?.id ?? null),
      ];
      layer.setColours((id) => (id === "a" ? null : "rgba(255, 0, 0, 0.2)"));
      layer.setHighlight("b");
      const changed = [
        [0.5, 4.5],
        [6, 4.5],
        [5, 4.5],
        [3, 4.5],
      ].map(await picture());
      const error = await failure(() => layer.setColours(["red", "bleu"]));
      layer.remove();
      return { moved, uploaded, picked, changed, error, after: (await picture())([6, 4.5]) };
    });
    expect(found).toEqual({
      moved: [RED, WHITE, BLUE, WHITE],
      uploaded: 0,
      picked: ["a", null, "b", null],
      changed: [WHITE, "255,204,204", "0,0,0", WHITE],
      error: expect.stringMatching('"bleu" of feature "b"'),
      after: WHITE,
    });
  });

  test("pixels, picking and GeoJSON agree where ragged shapes pass through each other", async () => {
    const found = await run(
      async () => {
        let state = 1;
        const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
        const [from, to] = [{}, {}];
        for (let i = 0; i < 40; i++) {
          const [x, y] = [random() * 50, 35 + random() * 35];
          const ring = Array.from({ length: 25 }, (_, k) => {
            const [r, angle] = [1 + 4 * random(), (2 * Math.PI * k) / 25];
            return [x + r * Math.cos(angle), y + r * Math.sin(angle)];
          });
          from[i] = polygon([...ring, ring[0]]);
          to[i] = polygon(sq(6 * (i % 8), 38 + 6 * (i >> 3), 5));
        }
        const morpher = morphOf(from, to);
        const colours = (id) => `rgb(${id}, 0, 0)`;
        const layer = await ism.createMapLibreGpuMorphLayer({
          map,
          morpher,
          colours,
          outlineColour: null,
          morphFactor: 0.45,
        });
        const at = await picture();
        const counts = { hits: 0, wrong: 0 };
        for (let i = 0; i < 4000; i++) {
          const pixel = {
            x: Math.floor(random() * 400) + 0.5,
            y: Math.floor(random() * 300) + 0.5,
          };
          const id = layer.pick(pixel)?.id;
          if (id) counts.hits++;
          if (at(pixel) !== (id ? `${id},0,0` : "255,255,255")) counts.wrong++;
        }
        const { features } = morpher.getInterpolatedFeatureCollection(0.45);
        return {
          ...counts,
          bare: features.filter(({ centroid }) => at(centroid) === "255,255,255").length,
        };
      },
      { center: [25, 55], zoom: 2.3, pitch: 30, bearing: 15 },
    );
    expect(found.hits).toBeGreaterThan(500);
    expect(found.wrong).toBeLessThan(found.hits / 100);
    expect(found.bare).toBe(0);
  });

  test("among more than 128 tiles, it neither harms its neighbours nor is harmed", async () => {
    const found = await run(
      async () => {
        const morpher = morphOf({ a: polygon(sq(-10, -10, 28)) }, { a: polygon(sq(-10, -10, 28)) });
        const data = areas({ all: polygon(sq(-60, -60, 120)) });
        // Each source takes stencil ids of its own, so many sources stand for a huge screen.
        const fill = (id, source, colour, opacity) =>
          map.addLayer({
            id,
            source,
            type: "fill",
            paint: { "fill-color": colour, "fill-opacity": opacity, "fill-antialias": false },
          });
        for (let i = 0; i < 36; i++) {
          map.addSource(`s${i}`, { type: "geojson", data });
          fill(`under${i}`, `s${i}`, "white", 0.01);
        }
        fill("over", "s35", "blue", 0.2);
        const before = await picture();
        const gl = map.getCanvas().getContext("webgl2");
        const stencilFunc = gl.stencilFunc.bind(gl);
        let highestId = 0;
        gl.stencilFunc = (test, id, mask) => (
          (highestId = Math.max(highestId, id)),
          stencilFunc(test, id, mask)
        );
        await ism.createMapLibreGpuMorphLayer({ map, morpher, colours: "red", beforeId: "over" });
        const at = await picture();
        const quarters = (reach) => [
          [-reach, -reach],
          [reach, -reach],
          [reach, reach],
          [-reach, reach],
        ];
        return {
          highestId,
          inside: quarters(8).map(at),
          outside: quarters(22).map((p) => at(p) === before(p) && at(p)),
        };
      },
      { center: [0, 0], zoom: 1.5, width: 220, height: 220 },
    );
    expect(found.highestId).toBeGreaterThan(128);
    expect(found.inside).toEqual(Array(4).fill("204,0,51"));
    expect(found.outside).toEqual(Array(4).fill("204,204,255"));
  });

  test("at zoom 22 an edge is within a pixel, though the data spans the globe", async () => {
    const found = await run(
      async () => {
        const far = polygon(sq(150, -40, 5));
        const house = (lon) => polygon(sq(lon, 51.749995, 0.00001));
        const morpher = morphOf({ far, a: house(-1.25002) }, { far, a: house(-1.24998) });
        const layer = await ism.createMapLibreGpuMorphLayer({
          map,
          morpher,
          colours: "red",
          outlineColour: null,
        });
        const results = [];
        for (const t of [0, 0.4, 1]) {
          layer.updateMorphFactor(t);
          const at = await picture();
          const { x, y } = map.project([-1.25002 + 0.00004 * t, 51.749995]);
          const pixels = [
            { x: x + 1.5, y: y - 1.5 },
            { x: x - 1.5, y: y - 1.5 },
            { x: x + 1.5, y: y + 1.5 },
          ];
          results.push(pixels.map((pixel) => [at(pixel), layer.pick(pixel)?.id ?? null]));
        }
        return results;
      },
      { center: [-1.25, 51.75], zoom: 22 },
    );
    expect(found).toEqual(
      Array(3).fill([
        [RED, "a"],
        [WHITE, null],
        [WHITE, null],
      ]),
    );
  });

  test("crosses the date line, seen from either side", async () => {
    const found = await run(async () => {
      const morpher = morphOf({ a: polygon(sq(178, -18, 1)) }, { a: polygon(sq(-179, -18, 1)) });
      const layer = await ism.createMapLibreGpuMorphLayer({
        map,
        morpher,
        colours: "red",
        morphFactor: 0.5,
      });
      const results = [];
      for (const side of [1, -1]) {
        map.jumpTo({ center: [179 * side, -17.5] });
        const place = [180 * side, -17.5];
        results.push([(await picture())(place), layer.pick(map.project(place))?.id]);
      }
      return results;
    });
    expect(found).toEqual([
      [RED, "a"],
      [RED, "a"],
    ]);
  });
}
