# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: soil-properties-branches-01
kind: permafrost.soil-properties
input:
  layer: {soil: sand_fine, moisture: 0.23, dry_density: 1656 kg/m^3, salinity_percent: 0.28, salinity_type: continental, salinity_grade: weak}
  temperature: 0.3 degC
checks: {}
verdict: none
expect: {pore_concentration: 0.01202749, freezing_point: -0.6467569 degC, unfrozen_moisture: 0.23, heat_capacity_thawed: 2824661 J/(m^3*K), heat_capacity_frozen: 2764858 J/(m^3*K), conductivity_thawed: 2.4468
    W/(m*K), conductivity_frozen: 2.4468 W/(m*K), latent_heat: 0 J/m^3, diffusivity_frozen: 8.849641e-07 m^2/s}
---
name: soil-properties-branches-02
kind: permafrost.soil-properties
input:
  layer: {soil: coarse, moisture: 0.2, dry_density: 1546 kg/m^3, conductivity_frozen: 2.3 W/(m*K), conductivity_thawed: 1.5 W/(m*K), organic_content: 0.37, unfrozen_moisture: 0.06, plastic_limit: 0.2}
  temperature: -12.5 degC
checks: {}
verdict: none
expect: {pore_concentration: 0.0, freezing_point: -0.1 degC, unfrozen_moisture: 0.06, heat_capacity_thawed: 3127403 J/(m^3*K), heat_capacity_frozen: 2656105 J/(m^3*K), conductivity_thawed: 1.5 W/(m*K),
  conductivity_frozen: 2.3 W/(m*K), latent_heat: 7.25074e+07 J/m^3, diffusivity_frozen: 8.659295e-07 m^2/s}
---
name: soil-properties-branches-03
kind: permafrost.soil-properties
input:
  layer: {soil: sand_fine, moisture: 0.21, dry_density: 1477 kg/m^3}
  temperature: 0.0 degC
checks: {}
verdict: none
expect: {pore_concentration: 0.0, freezing_point: -0.1 degC, unfrozen_moisture: 0.0, heat_capacity_thawed: 2410464 J/(m^3*K), heat_capacity_frozen: 1765068 J/(m^3*K), conductivity_thawed: 1.86207 W/(m*K),
  conductivity_frozen: 2.32816 W/(m*K), latent_heat: 1.03907e+08 J/m^3, diffusivity_frozen: 1.31902e-06 m^2/s}
---
name: soil-properties-branches-04
kind: permafrost.soil-properties
input:
  layer: {soil: clay, moisture: 0.17, dry_density: 1488 kg/m^3, plastic_limit: 0.15, plasticity_index: 0.22, salinity_percent: 0.18, salinity_type: marine, salinity_grade: medium}
  temperature: -5.4 degC
checks: {}
verdict: none
expect: {pore_concentration: 0.0104773, freezing_point: -0.8096878 degC, unfrozen_moisture: 0.09645, heat_capacity_thawed: 2466503 J/(m^3*K), heat_capacity_frozen: 2175945 J/(m^3*K), conductivity_thawed: 1.0632
    W/(m*K), conductivity_frozen: 1.121479 W/(m*K), latent_heat: 3.66632e+07 J/m^3, diffusivity_frozen: 5.153985e-07 m^2/s}
---
name: soil-properties-branches-05
kind: permafrost.soil-properties
input:
  layer: {soil: peat, moisture: 2.63, dry_density: 280 kg/m^3, unfrozen_moisture: 0.4}
  temperature: 0.1 degC
checks: {}
verdict: none
expect: {pore_concentration: 0.0, freezing_point: -0.1534231 degC, unfrozen_moisture: 0.4, heat_capacity_thawed: 3630480 J/(m^3*K), heat_capacity_frozen: 2330981 J/(m^3*K), conductivity_thawed: 0.67262
    W/(m*K), conductivity_frozen: 1.06279 W/(m*K), latent_heat: 2.09174e+08 J/m^3, diffusivity_frozen: 4.559411e-07 m^2/s}
---
name: soil-properties-branches-06
kind: permafrost.soil-properties
input:
  layer: {soil: loam, moisture: 0.2, dry_density: 1485 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.1}
  temperature: -7.7 degC
checks: {}
verdict: none
expect: {pore_concentration: 0.0, freezing_point: -0.2 degC, unfrozen_moisture: 0.0826, heat_capacity_thawed: 2658150 J/(m^3*K), heat_capacity_frozen: 2285054 J/(m^3*K), conductivity_thawed: 1.19775 W/(m*K),
  conductivity_frozen: 1.411516 W/(m*K), latent_heat: 5.840356e+07 J/m^3, diffusivity_frozen: 6.177166e-07 m^2/s}
