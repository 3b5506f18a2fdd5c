import { FileDrop } from "../controls/FileDrop.js";
import { addFiles } from "./open.js";

export const DropZone = () => (
  <FileDrop onFiles={addFiles}>Drop a scenario and its data files</FileDrop>
);
