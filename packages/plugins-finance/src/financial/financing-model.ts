import { InputError, leasePayment, netPresentValue, ppaPayment, unknownName } from "@ism/core";
import {
  definePlugin,
  entry,
  field,
  isBlank,
  isRecord,
  numberEntry,
  numberField,
  shown,
  toText,
} from "@ism/core/plugin-kit";
import type { Upgrade } from "@ism/core/plugin-kit";
import { DEFAULT_FINANCING } from "./financing-terms.js";
import type { FinancingTerms } from "./financing-terms.js";

const MODEL_TYPES = ["cash", "lease", "ppa"];

/** Prices an entity under its own terms, with the shared ones for any that it lacks. */
function price(capex: number, own: unknown, shared: unknown) {
  function term(name: Exclude<keyof FinancingTerms, "modelType">, above = -Infinity): number {
    const value = numberEntry(own, name) ?? numberEntry(shared, name) ?? DEFAULT_FINANCING[name];
    if (value > above) return value;
    throw new InputError(`The financing term "${name}" is ${value}. It must be above ${above}.`);
  }

  const type =
    toText(entry(own, "modelType")) ??
    toText(entry(shared, "modelType")) ??
    DEFAULT_FINANCING.modelType;
  if (!MODEL_TYPES.includes(type))
    throw new InputError(unknownName("modelType", type, MODEL_TYPES));
  if (type === "cash") return { type, payment: capex, npv: capex };
  const years = term("termYears", 0);
  const payment =
    type === "lease"
      ? leasePayment(capex, term("interestRate", -1), years)
      : ppaPayment(term("expectedAnnualGenerationKwh"), term("ppaRatePerKwh"));
  const npv = netPresentValue(payment, term("discountRate", -1), years, term("escalationRate", -1));
  return { type, payment, npv };
}

function termsIn(value: unknown, name: string): unknown {
  if (isBlank(value) || isRecord(value)) return value;
  throw new InputError(`"${name}" is ${shown(value)}. Give terms such as { modelType: "lease" }.`);
}

/** The yearly payment and its present value, paid in cash, by lease or by power purchase. */
export const createFinancingModelPlugin = definePlugin(
  "financial-financing-model",
  {
    capexField: "estimatedPVCost",
    /** Holds any {@link FinancingTerms} for all entities. */
    scenarioStateKey: "financing",
    /** Holds any {@link FinancingTerms} for one entity, which win. */
    scenarioField: "financing",
    outputAnnualPaymentKey: "annualPayment",
    outputNpvCostKey: "npvCost",
    outputModelTypeKey: "modelType",
  },
  (options): { upgrade: Upgrade } => ({
    upgrade(entity, { state, year }) {
      const { type, payment, npv } = price(
        numberField(entity, options.capexField),
        termsIn(field(entity, options.scenarioField), options.scenarioField),
        termsIn(entry(state, options.scenarioStateKey), options.scenarioStateKey),
      );
      return {
        year,
        [options.outputModelTypeKey]: type,
        [options.outputAnnualPaymentKey]: payment,
        [options.outputNpvCostKey]: npv,
      };
    },
  }),
);
