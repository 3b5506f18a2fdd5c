import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { PageHeader } from "../header/PageHeader.js";
import { catalogue } from "./catalogue.js";
import { Contents, Index } from "./Index.js";
import { Page } from "./Page.js";

const address = signal(location.hash.slice(1));
addEventListener("hashchange", () => (address.value = location.hash.slice(1)));

/** The index, or the page of the package that the address names. */
export function App() {
  const name = address.value;
  const entry = catalogue.find((each) => each.name === name);
  const main = useRef<HTMLElement>(null);
  const first = useRef(true);

  // As a new page would: it starts at the top, and a screen reader reads its heading.
  useEffect(() => {
    document.title = `${entry ? `@ism/${entry.name}` : "Gallery"} · ISM`;
    if (!first.current) main.current!.querySelector("h1")!.focus({ preventScroll: true });
    first.current = false;
    scrollTo(0, 0);
  }, [entry]);

  return (
    <>
      <PageHeader page="Gallery" tagline="Each part of ISM is a library that you can use alone." />
      <main class={entry ? "gallery with-contents" : "gallery"} ref={main}>
        {entry && <Contents current={entry} />}
        {entry ? <Page key={name} {...entry} /> : <Index unknown={name} />}
      </main>
    </>
  );
}
