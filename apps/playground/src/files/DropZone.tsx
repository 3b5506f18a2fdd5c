import { FileDrop } from "../controls/FileDrop.js";
import { addFiles } from "./open.js";

export const DropZone = () => (
  <FileDrop onFiles={addFiles}>Drop spreadsheets, boundaries or a saved plan</FileDrop>
);
