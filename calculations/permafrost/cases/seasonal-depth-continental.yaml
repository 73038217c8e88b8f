kind: permafrost.seasonal-depth
origin: model-computed
input:
  layer: {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
  climate: {summer_temperature: 12.5 degC, summer_duration: 155 day, winter_temperature: -26 degC, winter_duration: 210 day, snow_depth: 0.2 m, snow_density: 180 kg/m^3}
expect:
  freezing_point: {value: -0.2 degC, abs: 0.01}
  snow_resistance: {value: 0.98748 m^2*K/W, rel: 0.005}
  normative_thaw_depth: {value: 2.5437 m, rel: 0.005}
  thaw_depth: {value: 2.5437 m, rel: 0.005}
  ground_temperature: {value: -2.6817 degC, abs: 0.01}
  normative_freeze_depth: {value: 3.4503 m, rel: 0.005}
  freeze_depth: {value: 3.4503 m, rel: 0.005}
verdict: none
