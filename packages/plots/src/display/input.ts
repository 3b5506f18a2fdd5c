import type { Stage } from "../drawing/stage.js";
import type { Size, XY } from "../view/geometry.js";

export interface Modifiers {
  readonly shift?: boolean;
  /** Control, or Command on a Mac. */
  readonly ctrl?: boolean;
}

export interface Pointer extends Modifiers {
  /** Pixels from the top left corner of the display. */
  readonly at: XY;
  /** The right or middle button, or the left with Alt. */
  readonly panning?: boolean;
  /** Pixels by which the pointer may miss: more for a finger. */
  readonly slack?: number;
}

/** What follows a press. */
export interface Drag {
  move?(pointer: Pointer): void;
  /** The press ended without moving. */
  click?(pointer: Pointer): void;
  end?(): void;
}

/** What lies under the pointer. */
export interface Item {
  /** The id of its layer; `"model"` for the display's own points. */
  readonly layer: string;
  readonly index: number;
  /** `"all"`, its layer's id, its type (such as `"point"` or `"bin"`) and its `tag`. */
  readonly tags: readonly string[];
  /** Its tooltip, if one is to be shown. */
  readonly label?: string;
}

/** What a canvas on the page needs of the thing it shows. None of it touches the DOM. */
export interface Scene {
  readonly watchers: Set<(changed: readonly string[]) => void>;
  resize(size: Size): void;
  paint(stage: Stage, size: Size): void;
  /** What belongs on the screen but not in an export, such as the brush. */
  paintTools(stage: Stage): void;
  /** For screen readers. */
  summary(): string;
  press(pointer: Pointer): Drag | undefined;
  /** Notches of the wheel; away from the user is positive. */
  wheel(pointer: Pointer, notches: number): boolean;
  pinch?(from: XY, to: XY, factor: number): void;
  doubleClick?(pointer: Pointer): void;
  /** Whether the key meant something. */
  key?(key: string, modifiers: Modifiers): boolean;
  /** Passes on an event from the page, and returns any tooltip to show. */
  notice?(event: Event, pointer: Pointer | undefined): string | undefined;
}
