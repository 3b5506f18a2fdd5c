# The boroughs are real. The homes and substations are generated, and every cost, saving and budget
# is assumed: this says nothing about any real address, borough's plans or network.
version: 1
name: Heat pumps for generated homes in London
description: >-
  One fund insulates the draughtiest homes and replaces gas boilers, until the nearest substation is
  full. The boroughs are real; homes and substations are generated, and costs are assumed.
credits:
  - Homes and substations are generated; costs and savings are assumed
  - "Boroughs: London Datastore (Open Government Licence v3.0)"
  - Contains National Statistics data © Crown copyright and database right 2015
  - Contains Ordnance Survey data © Crown copyright and database right 2015

# Each home belongs to the borough that it lies in.
entities: { file: generated-homes.csv, id: id, x: lon, y: lat }
areas: { file: boroughs.geojson, id: name }

parameters:
  budget: { 2026: 10, 2035: 20 } # A straight line between the two years.
  crews: 30
  reinforcement: 3
  lowIncomeWeight: 2

display:
  budget: { label: Yearly budget, unit: £ million, min: 0, max: 40, step: 1 }
  crews: { label: Insulation per borough, unit: homes a year, min: 0, max: 100, step: 5 }
  reinforcement: { label: Growth in spare capacity, unit: "% a year", min: 0, max: 30, step: 1 }
  lowIncomeWeight: { label: Weight for low incomes, unit: times, min: 1, max: 5, step: 0.5 }
  carbon: { label: Carbon saved, unit: t/year }
  cost: { label: Cost, unit: £ }

columns:
  weight: if(income == "low", lowIncomeWeight, 1)
  # Tonnes of carbon dioxide for each kWh of heat.
  heatCarbon: if(heating == "gas", 0.00021, 0.00012)
  insulationCost: 2000 + 55 * floorArea
  insulationCarbon: 0.3 * heatKwh * heatCarbon
  # A heat pump makes 3 kWh of heat from each of electricity. Insulation first makes it smaller.
  pumpKw: heatKwh / 4000
  pumpCost: 7000 + 1200 * pumpKw
  pumpCarbon: heatKwh * (heatCarbon - 0.00012 / 3)

time: { start: 2026, end: 2035 }

limits:
  fund: { amount: budget * 1000000, renews: true }
  installers: { amount: crews, by: area, renews: true }
  # Each home draws on the substation nearest to it, in kW. What is used stays used.
  substation:
    file: generated-substations.csv
    id: name
    x: lon
    y: lat
    nearest: true
    amount: spareKw * (1 + reinforcement / 100 * (year - 2026))

interventions:
  - name: insulation
    filter: rating != "C"
    priority: weight * insulationCarbon / insulationCost
    uses: { installers: 1, fund: insulationCost }
    outcomes: { carbon: insulationCarbon, cost: insulationCost }
    set: { heatKwh: 0.7 * heatKwh }
  - name: heatPump
    start: 2027
    filter: heating == "gas" and (rating == "C" or has("insulation"))
    priority: weight * pumpCarbon / pumpCost
    uses: { substation: pumpKw, fund: pumpCost }
    outcomes: { carbon: pumpCarbon, cost: pumpCost }
    set: { heating: '"heat pump"' }
