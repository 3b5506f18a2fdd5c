import { InputError } from "@ism/core";
import { shown } from "@ism/core/plugin-kit";

/** `[a, b, 3]` says that a matters three times as much as b. The usual scale is 1/9 to 9. */
export type Comparison<Name extends string = string> = readonly [Name, Name, number];

export interface PairwiseWeights<Name extends string = string> {
  /** They sum to 1. */
  weights: Record<Name, number>;
  /** The principal eigenvalue. It equals the number of criteria if the comparisons all agree. */
  lambdaMax: number;
  consistencyIndex: number;
  /** The index as a share of that of random comparisons. */
  consistencyRatio: number;
  /** Whether the ratio is at most 0.1, the customary bound. */
  consistent: boolean;
}

/** Saaty's mean consistency index of random comparisons, for 1 to 15 criteria. */
const RANDOM_INDEX = [
  0, 0, 0.58, 0.9, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59,
];

function comparisonMatrix(
  names: readonly string[],
  comparisons: readonly Comparison[],
): number[][] {
  const matrix = names.map((_, i) => names.map((_, j): number => (i === j ? 1 : NaN)));
  for (const [a, b, ratio] of comparisons) {
    const [i, j] = [names.indexOf(a), names.indexOf(b)];
    if (!(Number.isFinite(ratio) && ratio >= 1e-6 && ratio <= 1e6)) {
      throw new InputError(
        `"${a}" against "${b}" is ${shown(ratio)}. Give a ratio from 1e-6 to 1e6, such as 3 or 1 / 3.`,
      );
    }
    if (Math.abs(matrix[i][j] / ratio - 1) > 1e-9) {
      throw new InputError(`"${a}" against "${b}" is both ${matrix[i][j]} and ${ratio}. Keep one.`);
    }
    [matrix[i][j], matrix[j][i]] = [ratio, 1 / ratio];
  }
  const missing = names.flatMap((a, i) =>
    names.flatMap((b, j) => (j > i && Number.isNaN(matrix[i][j]) ? `"${a}" with "${b}"` : [])),
  );
  if (missing.length > 0) throw new InputError(`Compare every pair. Add ${missing.join(", ")}.`);
  return matrix;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** By power iteration, damped so that comparisons which run in a circle settle too. */
function principalEigenvector(matrix: readonly number[][]) {
  let weights = matrix.map(() => 1 / matrix.length);
  let lambdaMax = 0;
  for (let round = 0; round < 200; round++) {
    const product = matrix.map((row) => sum(row.map((ratio, j) => ratio * weights[j])));
    lambdaMax = sum(product);
    weights = weights.map((weight, i) => (weight + product[i] / lambdaMax) / 2);
  }
  return { weights, lambdaMax };
}

/**
 * Weights for 2 to 15 criteria from a comparison of each pair, by the analytic hierarchy process.
 * @example pairwiseWeights([["carbon", "cost", 3]]).weights // { carbon: 0.75, cost: 0.25 }
 */
export function pairwiseWeights<const Name extends string>(
  comparisons: readonly Comparison<Name>[],
): PairwiseWeights<Name> {
  const isComparison = (each: unknown) =>
    Array.isArray(each) && typeof each[0] === "string" && typeof each[1] === "string";
  if (!Array.isArray(comparisons as unknown) || !comparisons.every(isComparison)) {
    throw new InputError('Give a list of comparisons, such as [["carbon", "cost", 3]].');
  }
  const names = [...new Set(comparisons.flatMap(([a, b]) => [a, b]))];
  const count = names.length;
  if (count < 2 || count > RANDOM_INDEX.length) {
    throw new InputError(`Compare from 2 to ${RANDOM_INDEX.length} criteria, not ${count}.`);
  }
  const { weights, lambdaMax } = principalEigenvector(comparisonMatrix(names, comparisons));
  const consistencyIndex = Math.max(0, (lambdaMax - count) / (count - 1));
  const consistencyRatio = count === 2 ? 0 : consistencyIndex / RANDOM_INDEX[count - 1];
  return {
    weights: Object.fromEntries(names.map((name, i) => [name, weights[i]])) as Record<Name, number>,
    lambdaMax,
    consistencyIndex,
    consistencyRatio,
    consistent: consistencyRatio <= 0.1,
  };
}
