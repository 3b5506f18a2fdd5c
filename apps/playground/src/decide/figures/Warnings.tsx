import { Disclosure } from "../../panels/Disclosure.js";

export function Warnings({ warnings }: { warnings: readonly string[] }) {
  if (warnings.length === 0) return null;
  return (
    <Disclosure title="Notes on this result" badge={<span class="badge">{warnings.length}</span>}>
      {() => (
        <ul class="notes">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
    </Disclosure>
  );
}
