import { noRegretClasses } from "@ism/report";
import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { download } from "../../controls/download.js";
import { resultName } from "../../keep/downloads.js";
import { showError } from "../../keep/notice.js";
import { Choice } from "../figures/Choice.js";
import { Counts } from "../figures/Counts.js";
import { Figures } from "../figures/Figures.js";
import { interventionChoice, kindOf, sharesIn } from "../map/no-regret.js";
import type { Finished } from "../work/job.js";
import type { Swept } from "../work/protocol.js";

const MOST_LISTED = 10;

interface Props {
  readonly finished: Finished<Swept>;
}

/** Without a map, the places that are chosen most often are named. */
function Surest({ finished: { value, decider } }: Props) {
  const { values } = sharesIn(value);
  const listed = useSignal<{ label: string; cells: string[] }[]>([]);
  useEffect(() => {
    let isWanted = true;
    const rows = Array.from(values.keys())
      .filter((row) => values[row] > 0)
      .sort((a, b) => values[b] - values[a])
      .slice(0, MOST_LISTED);
    const named = rows.map(async (row) => ({
      label: await decider.entityName(row),
      cells: [noRegretClasses.percent(values[row])],
    }));
    void Promise.all(named).then((all) => isWanted && (listed.value = all));
    return () => void (isWanted = false);
  }, [values, decider, listed]);
  return (
    <>
      <p class="quiet">Nothing has a location, so there is no map. Those chosen most often:</p>
      <Figures caption="Chosen most often" columns={["Share of runs"]} rows={listed.value} />
    </>
  );
}

export function NoRegrets({ finished }: Props) {
  const { value: swept, decider } = finished;
  const { values } = sharesIn(swept);
  const { always, sometimes, never } = useMemo(() => {
    const tally = { always: 0, sometimes: 0, never: 0 };
    for (const share of values) tally[kindOf(share)]++;
    return tally;
  }, [values]);
  const save = () =>
    decider.sharesCsv().then(
      (csv) => download(resultName("no-regrets.csv"), csv),
      (error: unknown) => showError("The list could not be made", error),
    );
  return (
    <div class="panel">
      <h3>No regrets</h3>
      <p class="quiet">What every run chooses is worth doing whatever happens.</p>
      {swept.interventions.length > 1 && <Choice {...interventionChoice(swept)} label="Of" />}
      <Counts
        parts={[
          ["Served in every run", always, "served"],
          ["In some runs", sometimes, "limit"],
          ["In none", never, "plain"],
        ]}
      />
      {swept.ground.bounds === null && <Surest finished={finished} />}
      <div class="decide-actions">
        <button type="button" onClick={() => void save()}>
          Save the whole list
        </button>
      </div>
    </div>
  );
}
