import type { RefObject } from "preact";
import { HoverCard } from "../controls/HoverCard.js";
import { hover } from "./connect.js";

export const Tooltip = ({ container }: { container: RefObject<HTMLElement | null> }) =>
  hover.value && container.current && <HoverCard within={container.current} {...hover.value} />;
