/** A function that calls `make` the first time only. */
export function lazy<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => (made ??= [make()])[0];
}
