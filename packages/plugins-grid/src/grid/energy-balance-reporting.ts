import type { Fields, PluginContext } from "@ism/core";
import {
  definePlugin,
  entry,
  lookUp,
  numberEntry,
  periodOf,
  positiveField,
  setEntry,
  subTable,
  textField,
} from "@ism/core/plugin-kit";
import type { Upgrade } from "@ism/core/plugin-kit";

/** One substation in one year, in kW. What remains may be negative. */
export interface SubstationBalance {
  demandKw: number;
  generationKw: number;
  /** Demand plus generation, although they flow in opposite directions. */
  totalRequirementKw: number;
  headroomKw: number;
  /** Export headroom less this year's total requirement. */
  remainingHeadroomKw: number;
  /** Export headroom less the generation of this year and earlier ones. */
  remainingExportHeadroomKw: number;
  /** Capacity less the demand of this year and earlier ones; `null` if it has none listed. */
  remainingDemandHeadroomKw: number | null;
}

/** One year, in kW. What remains is summed over the substations that had an event. */
export interface EnergyBalance {
  totalDemandKw: number;
  totalGenerationKw: number;
  totalRequirementKw: number;
  remainingHeadroomKw: number;
  remainingExportHeadroomKw: number;
  bySubstation: Record<string, SubstationBalance>;
}

function yearBalance(years: Fields, context: PluginContext): EnergyBalance {
  const year = subTable(years, periodOf(context)) as Partial<EnergyBalance>;
  year.totalDemandKw ??= 0;
  year.totalGenerationKw ??= 0;
  year.totalRequirementKw ??= 0;
  year.remainingHeadroomKw ??= 0;
  year.remainingExportHeadroomKw ??= 0;
  year.bySubstation ??= {};
  return year as EnergyBalance;
}

/** A substation's flow in one direction, over every year up to the context's. */
function connected(years: Fields, id: string, flow: string, context: PluginContext): number {
  let total = 0;
  for (const [year, balance] of Object.entries(years)) {
    if (Number(year) > context.year) continue;
    total += numberEntry(entry(entry(balance, "bySubstation"), id), flow) ?? 0;
  }
  return total;
}

/** Unlimited headroom stays unlimited, where subtraction would give `NaN`. */
const change = (before = 0, after: number) => (after === before ? 0 : after - before);

/** Reports each event's demand and generation, and keeps a balance by year and substation. */
export const createGridEnergyBalanceReportingPlugin = definePlugin(
  "grid-energy-balance-reporting",
  {
    substationIdField: "substationId",
    demandRequirementField: "projectedDemandIncreaseKw",
    generationRequirementField: "generationExportKw",
    headroomStateKey: "substationGenerationHeadroom",
    capacityStateKey: "substationCapacities",
    /** Holds an {@link EnergyBalance} for each year. */
    balanceStateKey: "gridEnergyBalance",
    outputDemandKey: "demandRequirementKw",
    outputGenerationKey: "generationRequirementKw",
    outputTotalRequirementKey: "totalEnergyRequirementKw",
    outputRemainingHeadroomKey: "remainingHeadroomKw",
    outputRemainingExportKey: "remainingExportHeadroomKw",
    outputRemainingDemandKey: "remainingDemandHeadroomKw",
  },
  (options): { upgrade: Upgrade } => {
    function connect(id: string, demand: number, generation: number, context: PluginContext) {
      const years = subTable(context.state, options.balanceStateKey);
      const year = yearBalance(years, context);
      const before = entry(year.bySubstation, id) as SubstationBalance | undefined;
      const headroomKw = Math.max(0, lookUp(context, options.headroomStateKey, id) ?? 0);
      const capacity = lookUp(context, options.capacityStateKey, id);
      const totalRequirementKw = (before?.totalRequirementKw ?? 0) + demand + generation;
      const exported = connected(years, id, "generationKw", context) + generation;
      const drawn = connected(years, id, "demandKw", context) + demand;
      const after: SubstationBalance = {
        demandKw: (before?.demandKw ?? 0) + demand,
        generationKw: (before?.generationKw ?? 0) + generation,
        totalRequirementKw,
        headroomKw,
        remainingHeadroomKw: headroomKw - totalRequirementKw,
        remainingExportHeadroomKw: headroomKw - exported,
        remainingDemandHeadroomKw: capacity === undefined ? null : capacity - drawn,
      };
      setEntry(year.bySubstation, id, after);
      for (const key of ["remainingHeadroomKw", "remainingExportHeadroomKw"] as const) {
        year[key] += change(before?.[key], after[key]);
      }
      return after;
    }

    return {
      upgrade(entity, context) {
        const id = textField(entity, options.substationIdField);
        const demand = positiveField(entity, options.demandRequirementField);
        const generation = positiveField(entity, options.generationRequirementField);
        const substation = id === undefined ? undefined : connect(id, demand, generation, context);
        const year = yearBalance(subTable(context.state, options.balanceStateKey), context);
        year.totalDemandKw += demand;
        year.totalGenerationKw += generation;
        year.totalRequirementKw += demand + generation;
        return {
          year: context.year,
          substationId: id ?? "",
          [options.outputDemandKey]: demand,
          [options.outputGenerationKey]: generation,
          [options.outputTotalRequirementKey]: demand + generation,
          [options.outputRemainingHeadroomKey]: substation?.remainingHeadroomKw ?? 0,
          [options.outputRemainingExportKey]: substation?.remainingExportHeadroomKw ?? 0,
          [options.outputRemainingDemandKey]: substation?.remainingDemandHeadroomKw ?? null,
        };
      },
    };
  },
);
