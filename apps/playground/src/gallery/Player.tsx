import { effect, useSignal } from "@preact/signals";
import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { theme } from "../state/theme.js";
import type { Demo, Drawn, Mounted, Values } from "./kit/demo.js";
import "./player.css";

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

interface OutputProps {
  readonly values: Signal<Values>;
  readonly failure: Signal<string | null>;
}

/** Draws afresh for each change. The last good result stays through a failure. */
function DrawnOutput({ draw, values, failure }: Drawn & OutputProps) {
  const shown = useSignal<{ of: Values; content: ComponentChildren } | null>(null);
  const asked = values.value;
  useEffect(() => {
    const isNewest = () => asked === values.peek();
    (async () => draw(asked))().then(
      (content) => isNewest() && ((shown.value = { of: asked, content }), (failure.value = null)),
      (error: unknown) => isNewest() && (failure.value = messageOf(error)),
    );
  }, [draw, asked, values, shown, failure]);
  return (
    <div class="output" aria-busy={shown.value?.of !== asked && failure.value === null}>
      {shown.value?.content}
    </div>
  );
}

/** Gives the demo an element of its own, and passes on each change. */
function MountedOutput({ mount, values, failure }: Mounted & OutputProps) {
  const element = useRef<HTMLDivElement>(null);
  const busy = useSignal(true);
  useEffect(() => {
    const undo: (() => void)[] = [];
    let hasLeft = false;
    const onLeave = (act: () => void) => (hasLeft ? act() : undo.unshift(act));
    (async () => {
      const update = await mount({ element: element.current!, theme: theme.peek(), onLeave });
      if (!hasLeft) onLeave(effect(() => update(values.value)));
    })()
      .catch((error: unknown) => hasLeft || (failure.value = messageOf(error)))
      .finally(() => (busy.value = false));
    return () => {
      hasLeft = true;
      for (const act of undo) act();
    };
  }, [mount, values, failure, busy]);
  return <div class="output mounted" aria-busy={busy.value} ref={element} />;
}

/** A demo's controls, what it makes of them, and whose data that is. */
export function Player({ demo }: { demo: Demo }) {
  const controls = Object.entries(demo.controls);
  const values = useSignal<Values>(
    Object.fromEntries(controls.map(([name, { initial }]) => [name, initial])),
  );
  const failure = useSignal<string | null>(null);
  return (
    <section class="player" aria-label="Demo">
      <div class="knobs">
        <p>{demo.about}</p>
        {controls.map(([name, { input }]) =>
          input(values.value[name], (value) => (values.value = { ...values.value, [name]: value })),
        )}
        {failure.value !== null && (
          <p class="refusal" role="alert">
            {failure.value}
          </p>
        )}
      </div>
      {"draw" in demo ? (
        <DrawnOutput draw={demo.draw} values={values} failure={failure} />
      ) : (
        <MountedOutput key={theme.value} mount={demo.mount} values={values} failure={failure} />
      )}
      <p class="credit quiet">{demo.credit}</p>
    </section>
  );
}
