/** Five made-up homes, small enough to work out by hand. A budget of 100 funds one a year. */
export const homes = {
  "homes.yaml": `version: 1
name: Homes <img src=x>
entities: { file: data/homes.csv, id: id, x: lon, y: lat, where: saving >= least }
parameters:
  budget: { 2026: 100, 2028: 100 }
  fuelType: gas
  least: 0
time: { start: 2026, end: 2028 }
limits:
  money: { amount: budget, renews: true }
interventions:
  - name: insulate
    filter: fuel == fuelType
    priority: saving
    uses: { money: 100 }
    outcomes: { carbon: saving }
`,
  "homes.csv": `id,name,fuel,saving,lon,lat
a,<b>Mill</b>,gas,8,-1.25,51.75
b,Forge,gas,4,-1.26,51.74
c,Barn,gas,2,-1.24,51.76
d,Lodge,gas,1,-1.26,51.76
e,Croft,oil,16,-1.24,51.74
`,
};
