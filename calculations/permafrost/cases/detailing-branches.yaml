# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: detailing-branches-01
kind: permafrost.detailing
input:
  rules:
  - {rule: crawl_height, value: 1.2 m}
  - {rule: crawl_height_utilities, value: 1.4 m}
  - {rule: crawl_height_local, value: 0.6 m}
  - {rule: closed_crawl_width, value: 15 m}
  - {rule: closed_crawl_temperature, value: -2 degC}
  - {rule: infill_class, value: 6.0}
  - {rule: infill_class_active, value: 15}
  - {rule: inclusions_sunk, value: 0.12}
  - {rule: inclusions_driven, value: 0.1}
  - {rule: cap_clearance, value: 0.12 m}
  - {rule: cap_clearance_abutment, value: 0.5 m}
  - {rule: cap_clearance_pier, value: 1.0 m}
  - {rule: prethaw_overhang, value: 1.0 m, reference: 2 m}
  - {rule: section_length, value: 14.4 m, reference: 12 m}
  - {rule: end_bearing_hole, value: 2.58 m, reference: 2 m}
  - {rule: frozen_before_fill, value: 0.24 m}
  - {rule: peaty_slab_cushion, value: 0.3 m}
  - {rule: bridge_cooling_units, value: 7, reference: 5}
  - {rule: bridge_base_depth, value: 2.7 m, reference: 2 m}
  - {rule: bridge_nonheaving_bottom, value: 3.0 m, reference: 2 m}
checks: {crawl_height: pass, crawl_height_utilities: pass, crawl_height_local: pass, closed_crawl_width: pass, closed_crawl_temperature: pass, infill_class: fail, infill_class_active: pass, inclusions_sunk: pass,
  inclusions_driven: pass, cap_clearance: fail, cap_clearance_abutment: pass, cap_clearance_pier: pass, prethaw_overhang: pass, section_length: pass, end_bearing_hole: pass, frozen_before_fill: pass, peaty_slab_cushion: pass,
  bridge_cooling_units: pass, bridge_base_depth: pass, bridge_nonheaving_bottom: pass}
verdict: fail
expect: {checks_total: 20.0, checks_failed: 2.0}
---
name: detailing-branches-02
kind: permafrost.detailing
input:
  rules:
  - {rule: crawl_height, value: 1.44 m}
  - {rule: crawl_height_utilities, value: 1.12 m}
  - {rule: crawl_height_local, value: 0.48 m}
  - {rule: closed_crawl_width, value: 15 m}
  - {rule: closed_crawl_temperature, value: -1.6 degC}
  - {rule: infill_class, value: 7.5}
  - {rule: infill_class_active, value: 12.0}
  - {rule: inclusions_sunk, value: 0.15}
  - {rule: inclusions_driven, value: 0.12}
  - {rule: cap_clearance, value: 0.15 m}
  - {rule: cap_clearance_abutment, value: 0.5 m}
  - {rule: cap_clearance_pier, value: 0.8 m}
  - {rule: prethaw_overhang, value: 1.0 m, reference: 2 m}
  - {rule: section_length, value: 14.4 m, reference: 12 m}
  - {rule: end_bearing_hole, value: 2.15 m, reference: 2 m}
  - {rule: frozen_before_fill, value: 0.16 m}
  - {rule: peaty_slab_cushion, value: 0.24 m}
  - {rule: bridge_cooling_units, value: 8, reference: 5}
  - {rule: bridge_base_depth, value: 2.25 m, reference: 2 m}
  - {rule: bridge_nonheaving_bottom, value: 2.4 m, reference: 2 m}
checks: {crawl_height: pass, crawl_height_utilities: fail, crawl_height_local: fail, closed_crawl_width: pass, closed_crawl_temperature: fail, infill_class: pass, infill_class_active: fail, inclusions_sunk: pass,
  inclusions_driven: fail, cap_clearance: pass, cap_clearance_abutment: pass, cap_clearance_pier: fail, prethaw_overhang: pass, section_length: pass, end_bearing_hole: pass, frozen_before_fill: fail, peaty_slab_cushion: fail,
  bridge_cooling_units: pass, bridge_base_depth: pass, bridge_nonheaving_bottom: fail}
verdict: fail
expect: {checks_total: 20.0, checks_failed: 9.0}
---
name: detailing-branches-03
kind: permafrost.detailing
input:
  rules:
  - {rule: crawl_height, value: 0.96 m}
  - {rule: crawl_height_utilities, value: 1.4 m}
  - {rule: crawl_height_local, value: 0.6 m}
  - {rule: closed_crawl_width, value: 18.0 m}
  - {rule: closed_crawl_temperature, value: -2.4 degC}
  - {rule: infill_class, value: 7.5}
  - {rule: infill_class_active, value: 18.0}
  - {rule: inclusions_sunk, value: 0.18}
  - {rule: inclusions_driven, value: 0.1}
  - {rule: cap_clearance, value: 0.15 m}
  - {rule: cap_clearance_abutment, value: 0.5 m}
  - {rule: cap_clearance_pier, value: 1.2 m}
  - {rule: prethaw_overhang, value: 0.8 m, reference: 2 m}
  - {rule: section_length, value: 21.6 m, reference: 12 m}
  - {rule: end_bearing_hole, value: 2.15 m, reference: 2 m}
  - {rule: frozen_before_fill, value: 0.24 m}
  - {rule: peaty_slab_cushion, value: 0.36 m}
  - {rule: bridge_cooling_units, value: 6, reference: 5}
  - {rule: bridge_base_depth, value: 2.7 m, reference: 2 m}
  - {rule: bridge_nonheaving_bottom, value: 3.0 m, reference: 2 m}
checks: {crawl_height: fail, crawl_height_utilities: pass, crawl_height_local: pass, closed_crawl_width: fail, closed_crawl_temperature: pass, infill_class: pass, infill_class_active: pass, inclusions_sunk: fail,
  inclusions_driven: pass, cap_clearance: pass, cap_clearance_abutment: pass, cap_clearance_pier: pass, prethaw_overhang: fail, section_length: fail, end_bearing_hole: pass, frozen_before_fill: pass, peaty_slab_cushion: pass,
  bridge_cooling_units: fail, bridge_base_depth: pass, bridge_nonheaving_bottom: pass}
verdict: fail
expect: {checks_total: 20.0, checks_failed: 6.0}
---
name: detailing-branches-04
kind: permafrost.detailing
input:
  rules:
  - {rule: crawl_height, value: 1.44 m}
  - {rule: crawl_height_utilities, value: 1.4 m}
  - {rule: crawl_height_local, value: 0.48 m}
  - {rule: closed_crawl_width, value: 18.0 m}
  - {rule: closed_crawl_temperature, value: -2 degC}
  - {rule: infill_class, value: 9.0}
  - {rule: infill_class_active, value: 15}
  - {rule: inclusions_sunk, value: 0.12}
  - {rule: inclusions_driven, value: 0.08}
  - {rule: cap_clearance, value: 0.12 m}
  - {rule: cap_clearance_abutment, value: 0.5 m}
  - {rule: cap_clearance_pier, value: 0.8 m}
  - {rule: prethaw_overhang, value: 1.0 m, reference: 2 m}
  - {rule: section_length, value: 18.0 m, reference: 12 m}
  - {rule: end_bearing_hole, value: 1.72 m, reference: 2 m}
  - {rule: frozen_before_fill, value: 0.2 m}
  - {rule: peaty_slab_cushion, value: 0.3 m}
  - {rule: bridge_cooling_units, value: 7, reference: 5}
  - {rule: bridge_base_depth, value: 1.8 m, reference: 2 m}
  - {rule: bridge_nonheaving_bottom, value: 2.4 m, reference: 2 m}
checks: {crawl_height: pass, crawl_height_utilities: pass, crawl_height_local: fail, closed_crawl_width: fail, closed_crawl_temperature: pass, infill_class: pass, infill_class_active: pass, inclusions_sunk: pass,
  inclusions_driven: pass, cap_clearance: fail, cap_clearance_abutment: pass, cap_clearance_pier: fail, prethaw_overhang: pass, section_length: pass, end_bearing_hole: fail, frozen_before_fill: pass, peaty_slab_cushion: pass,
  bridge_cooling_units: pass, bridge_base_depth: fail, bridge_nonheaving_bottom: fail}
verdict: fail
expect: {checks_total: 20.0, checks_failed: 7.0}
---
name: detailing-branches-05
kind: permafrost.detailing
input:
  rules:
  - {rule: crawl_height, value: 0.96 m}
  - {rule: crawl_height_utilities, value: 1.68 m}
  - {rule: crawl_height_local, value: 0.6 m}
  - {rule: closed_crawl_width, value: 15 m}
  - {rule: closed_crawl_temperature, value: -2 degC}
  - {rule: infill_class, value: 7.5}
  - {rule: infill_class_active, value: 15}
  - {rule: inclusions_sunk, value: 0.15}
  - {rule: inclusions_driven, value: 0.08}
  - {rule: cap_clearance, value: 0.18 m}
  - {rule: cap_clearance_abutment, value: 0.4 m}
  - {rule: cap_clearance_pier, value: 0.8 m}
  - {rule: prethaw_overhang, value: 1.0 m, reference: 2 m}
  - {rule: section_length, value: 14.4 m, reference: 12 m}
  - {rule: end_bearing_hole, value: 2.15 m, reference: 2 m}
  - {rule: frozen_before_fill, value: 0.2 m}
  - {rule: peaty_slab_cushion, value: 0.3 m}
  - {rule: bridge_cooling_units, value: 8, reference: 5}
  - {rule: bridge_base_depth, value: 2.7 m, reference: 2 m}
  - {rule: bridge_nonheaving_bottom, value: 3.0 m, reference: 2 m}
checks: {crawl_height: fail, crawl_height_utilities: pass, crawl_height_local: pass, closed_crawl_width: pass, closed_crawl_temperature: pass, infill_class: pass, infill_class_active: pass, inclusions_sunk: pass,
  inclusions_driven: pass, cap_clearance: pass, cap_clearance_abutment: fail, cap_clearance_pier: fail, prethaw_overhang: pass, section_length: pass, end_bearing_hole: pass, frozen_before_fill: pass, peaty_slab_cushion: pass,
  bridge_cooling_units: pass, bridge_base_depth: pass, bridge_nonheaving_bottom: pass}
verdict: fail
expect: {checks_total: 20.0, checks_failed: 3.0}
