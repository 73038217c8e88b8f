footing: {width: 1.5 m, length: 1.8 m, depth: 2.8 m}
pressure: 250 kPa
site: {permafrost_top: 1.6 m, ground_temperature: -4.5 degC, freezing_point: -0.2 degC}
structure: {top_temperature: -5.5 degC, position: edge, width: 12 m, length: 36 m}
layers:
  - {soil: sand_medium, bottom: 3.2 m, unit_weight: 18 kN/m^3, relative_compression: 0.002}
  - soil: loam
    bottom: 4.7 m
    unit_weight: 14 kN/m^3
    ice_content: 0.55
    relative_compression: 0.004
    linear_limit: 160 kPa
    rheology:
      - {temperature: -1 degC, viscosity: 1.5e8 kPa*h, yield_stress: 25 kPa}
      - {temperature: -3 degC, viscosity: 4e8 kPa*h, yield_stress: 50 kPa}
      - {temperature: -8 degC, viscosity: 1.2e9 kPa*h, yield_stress: 110 kPa}
  - {soil: ice, bottom: 6.4 m, unit_weight: 9 kN/m^3, porosity: 0.03, linear_limit: 110 kPa, fluidity: 1e-8 K/(kPa*h)}
limits: {settlement: 80 mm}
