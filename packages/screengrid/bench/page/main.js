import { ScreenGridLayer } from "@deck.gl/aggregation-layers";
import { Deck } from "@deck.gl/core";
import { seededRandom } from "@ism/core";
import { ScreenGridLayerGL } from "@ism/screengrid";
import { makeMap } from "../../test/page/map.js";

const [WIDTH, HEIGHT, CELL] = [1920, 1080, 50];
const cols = Math.ceil(WIDTH / CELL);
const map = await makeMap(WIDTH, HEIGHT);

/** Generated points in 200 clusters. */
function makeData(count) {
  const random = seededRandom(count);
  const towns = Array.from({ length: 200 }, () => [8 * random() - 4, 50.5 + 3 * random()]);
  const near = (at) => at + (random() + random() - 1) / 2;
  return Array.from({ length: count }, (_, i) => ({
    coordinates: towns[i % 200].map(near),
    weight: 1 + (i % 5),
  }));
}

/** The baseline: project each point, and push an object into its cell. */
function plainFrame(data) {
  const grid = Array.from({ length: cols * Math.ceil(HEIGHT / CELL) }, () => 0);
  const cellData = grid.map(() => []);
  for (const record of data) {
    const { x, y } = map.project(record.coordinates);
    if (!(x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT)) continue;
    const index = Math.floor(y / CELL) * cols + Math.floor(x / CELL);
    grid[index] += record.weight;
    cellData[index].push({ data: record, weight: record.weight, projectedX: x, projectedY: y });
  }
  return grid;
}

const cameraAt = (frame, pitch) => ({
  center: [frame / 100, 52],
  zoom: 7,
  pitch,
  bearing: pitch / 2,
});

/** Milliseconds for each of the last `frames` frames, of a pan that ends in one place. `work` returns when it was done. */
function timeFrames(frames, warmUps, pitch, work) {
  const times = [];
  for (let frame = frames + warmUps - 1; frame >= 0; frame--) {
    map.jumpTo(cameraAt(frame, pitch));
    const start = performance.now();
    const end = work();
    if (frame < frames) times.push(end - start);
  }
  return times;
}

/** Counts only the time in deck.gl's aggregator, and none of its drawing. */
async function timeDeck(data, pitch) {
  const viewState = (frame) => {
    const { center, ...rest } = cameraAt(frame, pitch);
    return { longitude: center[0], latitude: center[1], ...rest };
  };
  const layer = new ScreenGridLayer({
    data,
    getPosition: (d) => d.coordinates,
    getWeight: (d) => d.weight,
    cellSizePixels: CELL,
    gpuAggregation: false,
  });
  const deck = new Deck({ width: WIDTH, height: HEIGHT, viewState: viewState(9), layers: [layer] });
  const until = async (test) => {
    while (!test()) await new Promise(requestAnimationFrame);
  };
  await until(() => layer.state?.aggregator?.binCount > 0);
  const { aggregator } = layer.state;
  const update = aggregator.update.bind(aggregator);
  const times = [];
  aggregator.update = () => {
    const [start, needed] = [performance.now(), aggregator.needsUpdate];
    update();
    if (needed) times.push(performance.now() - start);
  };
  for (let frame = 0; frame < 3; frame++) {
    deck.setProps({ viewState: viewState(frame) });
    await until(() => times.length > frame);
  }
  deck.finalize();
  return times;
}

window.bench = async (count, pitch) => {
  const data = makeData(count);
  // No side's drawing is timed: the layer calls this once its cells are complete.
  let aggregatedAt;
  const onAggregate = () => (aggregatedAt = performance.now());
  const layer = new ScreenGridLayerGL({
    data,
    getWeight: (d) => d.weight,
    cellSizePixels: CELL,
    onAggregate,
  });
  map.addLayer(layer);
  const frame = () => (layer.render(), aggregatedAt);
  const opening = timeFrames(2, 0, pitch, frame);
  const ours = timeFrames(15, 3, pitch, frame);
  const { grid } = layer.gridData;
  map.removeLayer(layer.id);
  let expected;
  const baseline = timeFrames(
    3,
    1,
    pitch,
    () => ((expected = plainFrame(data)), performance.now()),
  );
  return {
    opening,
    ours,
    baseline,
    deck: await timeDeck(data, pitch),
    same: grid.join() === expected.join(),
  };
};
