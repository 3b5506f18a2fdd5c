import { Disclosure } from "./Disclosure.js";

interface Props {
  readonly title: string;
  readonly notes: readonly string[];
  /** What to say if there are none. Without it, nothing is shown then. */
  readonly empty?: string;
}

/** Warnings or notes, folded away under their count. */
export function NoteList({ title, notes, empty }: Props) {
  const hasNotes = notes.length > 0;
  if (!hasNotes && empty === undefined) return null;
  return (
    <Disclosure title={title} badge={hasNotes && <span class="badge">{notes.length}</span>}>
      {() =>
        hasNotes ? (
          <ul class="notes">
            {notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        ) : (
          <p class="quiet">{empty}</p>
        )
      }
    </Disclosure>
  );
}
