import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { Card } from "../controls/Notice.js";
import { Choices } from "./Choices.js";
import { notice } from "./notice.js";
import { refreshWorks, unkept } from "./works.js";
import "./keep.css";

function NoticeCard() {
  if (!notice.value) return null;
  const { title, message, isError, action } = notice.value;
  const close = () => (notice.value = null);
  const act = () => {
    close();
    action?.act();
  };
  const actions = action && (
    <button type="button" onClick={act}>
      {action.label}
    </button>
  );
  return (
    <Card {...{ title, isError, actions }} onDismiss={close}>
      <p class="message">{message}</p>
    </Card>
  );
}

/** Every way of taking work off the page. The browser closes a popover on Escape or a click outside. */
export function Menu() {
  const isOpen = useSignal(false);
  const button = useRef<HTMLButtonElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const onBeforeToggle = ({ newState }: ToggleEvent) => {
    isOpen.value = newState === "open";
    if (isOpen.value) void refreshWorks();
    const { bottom } = button.current!.getBoundingClientRect();
    sheet.current!.style.setProperty("--top", `${bottom + 6}px`);
  };
  return (
    <>
      <button
        ref={button}
        type="button"
        class={unkept.value === null ? undefined : "keep-needed"}
        popovertarget="keep-menu"
      >
        Save
      </button>
      <div
        ref={sheet}
        id="keep-menu"
        class="card keep-menu"
        popover="auto"
        role="group"
        aria-label="Save and share"
        onBeforeToggle={onBeforeToggle}
      >
        {isOpen.value && <Choices onDone={() => sheet.current?.hidePopover()} />}
      </div>
      <div class="keep-notice" aria-live="polite">
        <NoticeCard />
      </div>
    </>
  );
}
