/** Follows a pointer from where it went down, in pixels, until it is lifted or taken away. */
export function follow(
  down: PointerEvent,
  onMove: (right: number, lower: number) => void,
  onEnd: (isLifted: boolean) => void,
): void {
  if (down.button !== 0) return;
  const handle = down.currentTarget as HTMLElement;
  const over = new AbortController();
  const { signal } = over;
  handle.setPointerCapture(down.pointerId);
  handle.addEventListener(
    "pointermove",
    ({ clientX, clientY }) => onMove(clientX - down.clientX, clientY - down.clientY),
    { signal },
  );
  for (const type of ["pointerup", "pointercancel"]) {
    const end = () => {
      over.abort();
      onEnd(type === "pointerup");
    };
    handle.addEventListener(type, end, { signal });
  }
}

/** The arrow keys, as steps to the right and down. */
export const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
