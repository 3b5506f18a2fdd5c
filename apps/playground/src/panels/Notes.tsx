import type { Plan } from "../state/plan.js";
import { NoteList } from "./NoteList.js";

export const Notes = ({ result }: Plan) => (
  <NoteList
    title="Warnings and data notes"
    notes={result.summary.warnings}
    empty="Nothing was guessed, skipped or left unmatched."
  />
);
