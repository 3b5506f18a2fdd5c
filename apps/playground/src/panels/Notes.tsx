import type { Plan } from "../state/plan.js";
import { Disclosure } from "./Disclosure.js";

export function Notes({ result }: Plan) {
  const { warnings } = result.summary;
  const badge = warnings.length > 0 && <span class="badge">{warnings.length}</span>;
  return (
    <Disclosure title="Warnings and data notes" badge={badge}>
      {() =>
        warnings.length === 0 ? (
          <p class="quiet">Nothing was guessed, skipped or left unmatched.</p>
        ) : (
          <ul class="notes">
            {warnings.map((warning, index) => (
              <li key={index}>{warning}</li>
            ))}
          </ul>
        )
      }
    </Disclosure>
  );
}
