/** How a measure is paid for. Rates are fractions a year. */
export interface FinancingTerms {
  modelType: "cash" | "lease" | "ppa";
  /** A last part of a year pays its share. */
  termYears: number;
  interestRate: number;
  discountRate: number;
  /** How much the payment grows each year after the first. */
  escalationRate: number;
  ppaRatePerKwh: number;
  expectedAnnualGenerationKwh: number;
}

/** The terms that apply where neither the entity nor the state gives any. */
export const DEFAULT_FINANCING: Readonly<FinancingTerms> = {
  modelType: "cash",
  termYears: 20,
  interestRate: 0.05,
  discountRate: 0.035,
  escalationRate: 0,
  ppaRatePerKwh: 0,
  expectedAnnualGenerationKwh: 0,
};
