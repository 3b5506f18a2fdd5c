# The places and their populations are real. Every cost, saving, budget and grid limit is assumed:
# this shows how a scenario is written, and says nothing about any country's real plans or network.
version: 1
name: Charging hubs and solar for Europe's towns
description: >-
  Each country funds charging hubs and solar arrays from a yearly budget, until its regional grids
  are full. Places and populations are real; costs, savings and limits are assumed.
credits:
  - "Places: GeoNames (CC BY 4.0)"
  - "Countries: Natural Earth"
  - Costs, savings and limits are assumed

# One row for each town, and the shapes that results are added up in.
entities: { file: towns.csv, id: id, x: lon, y: lat }
areas: { file: countries.geojson, id: code, name: name, on: country }

# Change these in the playground, or with `--set solarShare=40`.
parameters:
  budget: { 2026: 1, 2040: 2 } # A straight line between the two years.
  solarShare: 65
  headroom: 32
  smallestTown: 1500

# Labels, units and slider ranges. They do not change the result.
display:
  budget: { label: Yearly budget, unit: € per person, min: 0, max: 5, step: 0.1 }
  solarShare: { label: Budget share for solar, unit: "%", min: 0, max: 100, step: 5 }
  headroom: { label: Spare grid capacity, unit: W per person, min: 0, max: 80, step: 1 }
  smallestTown: { label: Smallest town served, unit: people, min: 0, max: 20000, step: 500 }
  carbon: { label: Carbon saved, unit: t/year }
  cost: { label: Cost, unit: € }
  chargers: { label: Chargers }
  solarKw: { label: Solar capacity, unit: kW }

# Formulas over each town's row.
columns:
  # A hub has a 22 kW charger for every 1,000 people, from 2 to 30 of them.
  hubSize: max(2, min(30, round(population / 1000)))
  hubCost: 40000 + 12000 * hubSize
  hubCarbon: 14 * hubSize
  # An array has 60 W of panels for each person, from 100 kW to 1 MW.
  arrayKw: max(100, min(1000, round(population * 0.06)))
  arrayCost: 25000 + 900 * arrayKw
  # A kW of panels yields 1,600 kWh a year at 36° north, and less towards the pole.
  arrayCarbon: arrayKw * (1600 - 28 * (lat - 36)) * 0.00025

time: { start: 2026, end: 2040 }

limits:
  # Each country has two budgets, which are fresh each year. The smallest states are funded as if
  # they had two million people, so that they can afford any one project.
  hubBudget:
    file: countries.geojson
    id: code
    by: country
    amount: budget * max(townPopulation, 2000000) * (100 - solarShare) / 100
    renews: true
  solarBudget:
    file: countries.geojson
    id: code
    by: country
    amount: budget * max(townPopulation, 2000000) * solarShare / 100
    renews: true
  # Hubs and arrays compete for each region's connections, in kW. What is used stays used.
  grid:
    file: regions.csv
    id: region
    by: region
    amount: 1000 + headroom * townPopulation / 1000

# Each year, in this order: keep the towns that pass `filter`, rank them by `priority`, and serve
# each one whose `uses` still fit.
interventions:
  - name: chargingHub
    filter: population >= smallestTown
    priority: population / hubCost
    uses: { hubBudget: hubCost, grid: 22 * hubSize }
    outcomes: { carbon: hubCarbon, cost: hubCost, chargers: hubSize }
  - name: solar
    requires: [chargingHub] # The panels roof the hub's car park.
    priority: arrayCarbon / arrayCost
    uses: { solarBudget: arrayCost, grid: arrayKw }
    outcomes: { carbon: arrayCarbon, cost: arrayCost, solarKw: arrayKw }
