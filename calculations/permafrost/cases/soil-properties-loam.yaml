kind: permafrost.soil-properties
origin: model-computed
input:
  layer: {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
  temperature: -2.5 degC
expect:
  heat_capacity_thawed: {value: 3082700 J/(m^3*K), rel: 0.005}
  heat_capacity_frozen: {value: 2493300 J/(m^3*K), rel: 0.005}
  conductivity_thawed: {value: 1.4545 W/(m*K), rel: 0.005}
  conductivity_frozen: {value: 1.6667 W/(m*K), rel: 0.005}
  latent_heat: {value: 94041000 J/m^3, rel: 0.005}
  pore_concentration: {value: 0, abs: 0.001}
  freezing_point: {value: -0.2 degC, abs: 0.01}
  unfrozen_moisture: {value: 0.0864, rel: 0.005}
  diffusivity_frozen: {value: 6.6847e-07 m^2/s, rel: 0.005}
verdict: none
