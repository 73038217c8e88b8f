# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: ice-rich-pile-branches-01
kind: permafrost.ice-rich-pile
input:
  site:
    permafrost_top: 1.4 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.8 degC}
    - {depth: 4 m, temperature: -2.3 degC}
    - {depth: 11 m, temperature: -2.0 degC}
  layers:
  - {soil: sand_fine, ice_content: 0.5, tip_resistance: 537 kPa, bottom: 3.0 m}
  - {soil: sand_fine, ice_content: 0.4, bottom: 3.7 m}
  - {soil: clay, bottom: 5.4 m}
  - {soil: coarse, ice_content: 0.9}
  pile: {side: 0.3 m, depth: 7.1 m, hole_diameter: 0.63 m, cushion_thickness: 1.4 m, spacing: 1.2 m}
  load: {compression: 1159 kN}
  factors: {gamma_t: 0.76}
checks: {cushion: pass, hole_diameter: pass, bearing: fail, spacing: fail}
verdict: fail
expect: {tip_resistance: 221.0381 kPa, capacity_pile_contact: 1175.493 kN, capacity_hole_contact: 892.944 kN, capacity: 892.944 kN, allowable_load: 776.473 kN, utilisation: 1.492647}
---
name: ice-rich-pile-branches-02
kind: permafrost.ice-rich-pile
input:
  site:
    permafrost_top: 2.7 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.8 degC}
    - {depth: 4 m, temperature: -2.1 degC}
    - {depth: 11 m, temperature: -4.4 degC}
  layers:
  - {soil: clay, ice_content: 0.1, tip_resistance: 984 kPa, bottom: 1.8 m}
  - {soil: sandy_loam, ice_content: 0.5}
  pile: {diameter: 0.325 m, surface: steel, depth: 7.4 m, hole_diameter: 0.65 m, cushion_thickness: 0.3 m, cushion_resistance: 2260 kPa, spacing: 1.4 m}
  load: {compression: 245 kN}
  factors: {gamma_t: 0.97, gamma_c: 1.1}
checks: {cushion: fail, hole_diameter: pass, bearing: pass, spacing: pass}
verdict: fail
expect: {tip_resistance: 574.219 kPa, capacity_pile_contact: 975.1269 kN, capacity_hole_contact: 851.7572 kN, capacity: 851.7572 kN, allowable_load: 740.6584 kN, utilisation: 0.3307868}
---
name: ice-rich-pile-branches-03
kind: permafrost.ice-rich-pile
input:
  site:
    permafrost_top: 1.5 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -1.1 degC}
    - {depth: 4 m, temperature: -2.8 degC}
    - {depth: 11 m, temperature: -2.4 degC}
  layers:
  - {soil: sandy_loam, ice_content: 0.1}
  pile: {side: 0.3 m, depth: 13.6 m, hole_diameter: 0.45 m, cushion_thickness: 0 m, cushion_resistance: 1827 kPa, spacing: 1.1 m}
  load: {compression: 389 kN}
  factors: {gamma_t: 0.71}
checks: {cushion: fail, hole_diameter: fail, bearing: pass, spacing: pass}
verdict: fail
expect: {tip_resistance: 1706.8 kPa, capacity_pile_contact: 2734.487 kN, capacity_hole_contact: 2295.647 kN, capacity: 2295.647 kN, allowable_load: 1996.215 kN, utilisation: 0.1948688}
---
name: ice-rich-pile-branches-04
kind: permafrost.ice-rich-pile
input:
  site:
    permafrost_top: 1.8 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.7 degC}
    - {depth: 4 m, temperature: -2.2 degC}
    - {depth: 11 m, temperature: -4.5 degC}
  layers:
  - {soil: sand_gravelly, ice_content: 0.1}
  pile: {side: 0.3 m, depth: 13.1 m, hole_diameter: 0.64 m, cushion_thickness: 0 m}
  load: {compression: 218 kN}
  factors: {gamma_t: 0.81}
checks: {cushion: fail, hole_diameter: pass, bearing: pass}
verdict: fail
expect: {tip_resistance: 3475 kPa, capacity_pile_contact: 3482.928 kN, capacity_hole_contact: 4662.272 kN, capacity: 3482.928 kN, allowable_load: 3028.633 kN, utilisation: 0.07197968}
