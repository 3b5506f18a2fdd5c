/** Lists of numbers, end to end: list `i` is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface Buckets {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** `fill` is called twice, to count and then to store. Each bucket keeps the order of filling. */
export function buckets(
  count: number,
  fill: (add: (bucket: number, item: number) => void) => void,
): Buckets {
  const starts = new Int32Array(count + 1);
  fill((bucket) => starts[bucket + 1]++);
  for (let i = 0; i < count; i++) starts[i + 1] += starts[i];
  const items = new Int32Array(starts[count]);
  const next = starts.slice();
  fill((bucket, item) => (items[next[bucket]++] = item));
  return { starts, items };
}
