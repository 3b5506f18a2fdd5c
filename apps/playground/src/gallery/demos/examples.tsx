import { examples, loadExample } from "@ism/examples";
import { readDataset } from "@ism/io";
import { choice, demo, Rows, Sketch } from "../kit/index.js";
import { credit } from "../kit/london.js";

export default demo({
  about: "Each example is a scenario and its data files, which load only when they are asked for.",
  credit: `London: ${credit} Europe: places from GeoNames (CC BY 4.0), countries from Natural Earth.`,
  controls: { id: choice("Example", examples.map(({ id }) => id).toReversed()) },
  async draw({ id }) {
    const { files } = await loadExample(id);

    const names = [...files.keys()];
    const [table, shapes] = [".csv", ".geojson"].map((end) => names.find((n) => n.endsWith(end))!);
    const places = await readDataset(files.get(table)!, { name: table });
    const dots = places.table.toRows() as { lon: number; lat: number }[];
    const { features } = JSON.parse(new TextDecoder().decode(files.get(shapes)));
    const sizes = Array.from(files, ([file, { length }]) => ({
      file,
      kB: Math.ceil(length / 1000),
    }));
    return (
      <>
        <Sketch title={`The places in ${table}`} areas={features} dots={dots} />
        <Rows title={examples.find((example) => example.id === id)!.description} of={sizes} />
      </>
    );
  },
});
