import { inspectDataset, readDataset } from "@ism/io";
import { demo, Notes, Rows, textBox } from "../kit/index.js";

const UNTIDY = `Homes surveyed in March

id;Easting;Northing;cost;gas
007;451300;206200;£1.234,50;yes
008;451420;206950;£980,00;no
009;452010;205870;n/a;yes
010;450880;207140;£12.400,75;no`;

export default demo({
  about: "This file has a title, semicolons, decimal commas and a gap. Edit it, or paste your own.",
  credit: "The homes are made up. What you type stays in your browser.",
  controls: { text: textBox("homes.csv", UNTIDY) },
  async draw({ text }) {
    // A workbook, a shapefile or Parquet is read by the same call.
    const dataset = await readDataset(new TextEncoder().encode(text), { name: "homes.csv" });
    const { rows, columns, warnings } = inspectDataset(dataset);

    const first = Array.from({ length: Math.min(rows, 6) }, (_, row) => dataset.table.getRow(row));
    const types = columns.map(({ name, type }) => `${name} (${type})`).join(", ");
    return (
      <>
        <Rows title={`The first ${first.length} of ${rows} rows`} of={first} />
        <Notes of={[`Columns: ${types}.`, ...warnings]} />
      </>
    );
  },
});
