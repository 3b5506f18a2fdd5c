import { useLayoutEffect, useRef } from "preact/hooks";
import { useColumns } from "../rules/vocabulary.js";
import { problem } from "../state/plan.js";
import { project } from "../state/project.js";
import { openEditor } from "./editor.js";
import type { Editor } from "./editor.js";
import "./source.css";

/** The scenario file as text. */
export function Panel() {
  useColumns();
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor | null>(null);
  const line = problem.value?.status === "failed" ? problem.value.line : undefined;
  useLayoutEffect(() => {
    const opened = (editor.current = openEditor(host.current!));
    const now = problem.peek();
    if (now?.status === "failed" && now.line !== undefined) opened.goTo(now.line);
    return () => opened.close();
  }, []);
  return (
    <div class="source-file">
      <div class="heading">
        <h2>{project.value?.name ?? "Drop your data on the page to begin."}</h2>
        {line === undefined ? (
          <span class="quiet">Ctrl+Space suggests names</span>
        ) : (
          <button type="button" class="link" onClick={() => editor.current?.goTo(line)}>
            Show the mistake on line {line}
          </button>
        )}
      </div>
      <div class="source-editor" ref={host} hidden={!project.value} />
    </div>
  );
}
