import { decisionsTable, outputTables, sitesGeoJson, unitsTable } from "@ism/diffusion";
import type { Run } from "@ism/diffusion";
import { download } from "../../controls/download.js";
import { Disclosure } from "../../panels/Disclosure.js";
import { notice } from "../state.js";
import type { Study } from "../state.js";

const io = () => import("@ism/io");

const FILES: Record<string, (run: Run) => Promise<Iterable<BlobPart>>> = {
  "units.csv": async (run) => (await io()).writeCsv(unitsTable(run)),
  "decisions.csv": async (run) => (await io()).writeCsv(decisionsTable(run)),
  "output.sqlite": async (run) => [await (await io()).writeSqlite(outputTables(run))],
  "sites.geojson": async (run) => [JSON.stringify(sitesGeoJson(run))],
};

async function save(name: string, run: Run): Promise<void> {
  try {
    download(name, new Blob([...(await FILES[name](run))]));
  } catch (error) {
    notice.value = { kind: "error", title: `${name} could not be made`, message: String(error) };
  }
}

export const Downloads = ({ run }: Study) => (
  <Disclosure title="Download the results">
    {() => (
      <div class="downloads">
        {Object.keys(FILES).map((name) => (
          <button key={name} type="button" onClick={() => void save(name, run)}>
            {name}
          </button>
        ))}
      </div>
    )}
  </Disclosure>
);
