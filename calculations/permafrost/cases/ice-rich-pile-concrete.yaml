kind: permafrost.ice-rich-pile
origin: model-computed
input:
  pile:
    side: 0.3 m
    depth: 9 m
    hole_diameter: 0.5 m
    cushion_thickness: 0.4 m
    spacing: 1.5 m
  load:
    compression: 600 kN
  factors:
    gamma_t: 0.85
  site:
    permafrost_top: 2 m
    temperature_profile:
    - depth: 2 m
      temperature: -0.8 degC
    - depth: 5 m
      temperature: -2.3 degC
    - depth: 9 m
      temperature: -3.1 degC
  layers:
  - bottom: 2 m
    soil: loam
  - bottom: 5 m
    soil: loam
    ice_content: 0.55
  - soil: sandy_loam
    ice_content: 0.45
expect:
  tip_resistance:
    value: 602.67 kPa
    rel: 0.01
  capacity_pile_contact:
    value: 1750.8 kN
    rel: 0.01
  capacity_hole_contact:
    value: 1126.9 kN
    rel: 0.01
  capacity:
    value: 1126.9 kN
    rel: 0.01
  allowable_load:
    value: 979.89 kN
    rel: 0.01
  utilisation:
    value: 0.61231
    rel: 0.01
verdict: pass
