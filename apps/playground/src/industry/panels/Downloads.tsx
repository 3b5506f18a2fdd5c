import { Disclosure } from "../../panels/Disclosure.js";
import { save, saving } from "../extras.js";
import { DOWNLOADS } from "../work/protocol.js";

export const Downloads = () => (
  <Disclosure title="Download the results">
    {() => (
      <div class="downloads">
        {DOWNLOADS.map((name) => (
          <button
            key={name}
            type="button"
            aria-disabled={saving.progress.value !== null}
            onClick={() => saving.progress.value ?? void save(name)}
          >
            {name}
          </button>
        ))}
      </div>
    )}
  </Disclosure>
);
