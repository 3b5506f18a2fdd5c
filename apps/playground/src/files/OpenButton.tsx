import type { ComponentChildren } from "preact";
import { FileButton } from "../controls/FileButton.js";
import { addFiles } from "./open.js";

export const OpenButton = ({ children }: { children: ComponentChildren }) => (
  <FileButton onFiles={addFiles}>{children}</FileButton>
);
