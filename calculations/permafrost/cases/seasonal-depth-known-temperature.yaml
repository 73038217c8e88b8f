kind: permafrost.seasonal-depth
origin: model-computed
input:
  layer: {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  climate: {summer_temperature: 12.5 degC, summer_duration: 155 day, winter_temperature: -26 degC, winter_duration: 210 day, snow_depth: 0.2 m, snow_density: 180 kg/m^3}
  ground_temperature: -3 degC
  location: pier_columns
expect:
  freezing_point: {value: -0.1 degC, abs: 0.01}
  normative_thaw_depth: {value: 3.1154 m, rel: 0.005}
  thaw_depth: {value: 3.7384 m, rel: 0.005}
  ground_temperature: {value: -3 degC, abs: 0.01}
  normative_freeze_depth: {value: 4.1925 m, rel: 0.005}
  freeze_depth: {value: 4.6117 m, rel: 0.005}
verdict: none
