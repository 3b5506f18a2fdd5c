// The published types say that a string comes back even with `string: false`.
declare module "flubber/build/flubber.min.js" {
  const flubber: {
    interpolate(
      from: readonly number[][],
      to: readonly number[][],
      options: { string: false; maxSegmentLength: number },
    ): (t: number) => number[][];
  };
  export default flubber;
}
