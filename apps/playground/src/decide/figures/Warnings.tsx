import { NoteList } from "../../panels/NoteList.js";

export const Warnings = ({ warnings }: { warnings: readonly string[] }) => (
  <NoteList title="Notes on this result" notes={warnings} />
);
