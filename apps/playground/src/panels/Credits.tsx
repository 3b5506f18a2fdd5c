import { BOUNDARIES_CREDIT } from "@ism/examples/boundaries";
import type { Plan } from "../state/plan.js";

export function Credits({ study }: Plan) {
  return (
    <div class="panel credits quiet">
      <p>Files: {study.files.join(", ")}</p>
      <p>{[...study.credits, BOUNDARIES_CREDIT].join(" · ")}</p>
    </div>
  );
}
