import { expect, test } from "vitest";
import { labelFor } from "../src/index.js";

test.each([
  ["heatPump", "Heat pump"],
  ["heat_pump", "Heat pump"],
  ["kwPerHome", "kW per home"],
  ["heatPumpKw", "Heat pump kW"],
  ["kWhPerHome", "kWh per home"],
  ["annualKWh", "Annual kWh"],
  ["costPerMWh", "Cost per MWh"],
  ["evChargers", "EV chargers"],
  ["co2Saved", "CO2 saved"],
  ["TotalGHGEmissions", "Total GHG emissions"],
  ["peakWinter", "Peak winter"],
  ["Electricity(kWh)", "Electricity(kWh)"],
  ["LSOA21CD", "LSOA21CD"],
  ["St Ebbes Primary", "St Ebbes Primary"],
  ["tCO2", "tCO2"],
  ["école", "École"],
  ["", ""],
])("%s reads as %s", (name, label) => {
  expect(labelFor(name)).toBe(label);
});
