import { useSignal } from "@preact/signals";
import type { ComponentType } from "preact";
import { useEffect } from "preact/hooks";

const panels = import.meta.glob<{ Panel: ComponentType }>("../*/Panel.tsx");

/** The panel of `src/<name>/Panel.tsx`, which is fetched when it is first shown. */
export function Feature({ name }: { name: string }) {
  const loaded = useSignal<{ Panel: ComponentType } | "failed" | null>(null);
  useEffect(() => {
    panels[`../${name}/Panel.tsx`]().then(
      (module) => (loaded.value = module),
      () => (loaded.value = "failed"),
    );
  }, [name, loaded]);
  if (loaded.value === null)
    return (
      <p class="panel quiet loading" role="status">
        Loading…
      </p>
    );
  if (loaded.value === "failed")
    return (
      <p class="panel" role="alert">
        This could not be loaded. Reload the page to try again.
      </p>
    );
  return <loaded.value.Panel />;
}
