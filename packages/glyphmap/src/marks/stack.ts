type Layers = readonly ArrayLike<number>[];

const lengthOf = (layers: Layers) => layers.reduce((most, { length }) => Math.max(most, length), 0);

/** The sum of the finite values, each passed through `of`; NaN if there are none. */
export function sumOf(values: ArrayLike<number>, of = (value: number) => value): number {
  let sum = NaN;
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) sum = (sum || 0) + of(values[i]);
  }
  return sum;
}

/** The total of the layers at each position. */
export const totalsOf = (layers: Layers, of?: (value: number) => number): number[] =>
  Array.from({ length: lengthOf(layers) }, (_, i) =>
    sumOf(
      layers.map((layer) => layer[i]),
      of,
    ),
  );

/** How far each stack reaches below zero and above it. */
export const stackEnds = (layers: Layers): number[][] =>
  [Math.min, Math.max].map((side) => totalsOf(layers, (value) => side(value, 0)));

/** Where each layer's values start. Those above zero pile upwards, and those below it downwards. */
export function stackBases(layers: Layers): number[][] {
  const [above, below] = [0, 1].map(() => new Float64Array(lengthOf(layers)));
  return layers.map((layer) =>
    Array.from(layer, (value, i) => {
      const pile = value < 0 ? below : above;
      const base = pile[i];
      if (Number.isFinite(value)) pile[i] += value;
      return base;
    }),
  );
}
