site:
  permafrost_top: 2 m
  temperature_profile:
    - {depth: 2 m, temperature: -0.8 degC}
    - {depth: 5 m, temperature: -2.3 degC}
    - {depth: 9 m, temperature: -3.1 degC}
layers:
  - {soil: loam, bottom: 2 m}
  - {soil: loam, bottom: 5 m, ice_content: 0.55}
  - {soil: sandy_loam, ice_content: 0.45}
pile: {side: 0.3 m, depth: 9 m, hole_diameter: 0.5 m, cushion_thickness: 0.4 m, spacing: 1.5 m}
load: {compression: 800 kN}
factors: {gamma_t: 0.85}
