# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: detailing-branches-01
kind: frp.detailing
input:
  concrete: {class: B15, rb: 21 MPa, rbt: 1.23 MPa, rb_ser: 13.8 MPa, rbt_ser: 1.2 MPa}
  plies: 5
  continuous: true
  zone_length: 7.5 m
  bonded_area: 3.83 m^2
  anchorage: 350 mm
  lap_length: 100 mm
  anchor_wrap_spacing: 2.2 m
  corner_radius: 20 mm
  inner_fillet_radius: 100 mm
  fibre_content: 0.5
  service_temperature: 40 degC
  glass_temperature: 60 degC
checks: {concrete: pass, anchorage: pass, lap_length: pass, anchor_wrap_spacing: pass, corner_radius: pass, inner_fillet_radius: fail, fibre_content: fail, service_temperature: pass}
verdict: fail
expect:
  required_anchorage: 150 mm
  inner_layer_extension: 1750 mm
  outer_layer_length: 8200 mm
  inner_layer_length: 11000 mm
  adhesive_min: 12.256 kg
  adhesive_max: 14.937 kg
---
name: detailing-branches-02
kind: frp.detailing
input:
  concrete: B20
  application: contact
  plies: 8
  zone_length: 7.1 m
  bonded_area: 4.8 m^2
  lap_length: 80 mm
  anchor_wrap_spacing: 3 m
  corner_radius: 0 mm
  inner_fillet_radius: 300 mm
  fibre_content: 0.7
  slot_strip_width: 30 mm
  glass_temperature: 60 degC
checks: {concrete: pass, lap_length: fail, anchor_wrap_spacing: fail, corner_radius: fail, inner_fillet_radius: pass, fibre_content: pass, slot_strip_width: pass}
verdict: fail
expect:
  required_anchorage: 150 mm
  inner_layer_extension: 1200 mm
  outer_layer_length: 7400 mm
  inner_layer_length: 9500 mm
  slot_depth: 32 mm
  adhesive_min: 22.56 kg
  adhesive_max: 27.36 kg
---
name: detailing-branches-03
kind: frp.detailing
input:
  concrete: {class: B20, rb_ser: 21.7 MPa, eb: 26200 MPa, strength: 27 MPa}
  application: bond
  plies: 1
  bonded_area: 0.979 m^2
  anchorage: 350 mm
  corner_radius: 20 mm
  inner_fillet_radius: 300 mm
  slot_strip_width: 35 mm
  service_temperature: 80 degC
  glass_temperature: 60 degC
checks: {concrete: pass, anchorage: pass, corner_radius: pass, inner_fillet_radius: pass, slot_strip_width: fail, service_temperature: fail}
verdict: fail
expect:
  required_anchorage: 100 mm
  inner_layer_extension: 350 mm
  slot_depth: 37 mm
  adhesive_min: 1.1748 kg
  adhesive_max: 1.4685 kg
---
name: detailing-branches-04
kind: frp.detailing
input:
  concrete: {class: B50, rb: 9.46 MPa, strength: 45 MPa}
  application: contact
  zone_length: 11 m
  anchorage: 80 mm
  anchor_wrap_spacing: 3 m
  corner_radius: 10 mm
  inner_fillet_radius: 100 mm
  fibre_content: 0.6
  slot_strip_width: 8 mm
checks: {concrete: pass, anchorage: fail, anchor_wrap_spacing: fail, corner_radius: pass, inner_fillet_radius: fail, fibre_content: pass, slot_strip_width: fail}
verdict: fail
expect:
  required_anchorage: 100 mm
  inner_layer_extension: 80 mm
  outer_layer_length: 11160 mm
  inner_layer_length: 11160 mm
  slot_depth: 10 mm
---
name: detailing-branches-05
kind: frp.detailing
input:
  concrete: B40
  continuous: false
  zone_length: 2.9 m
  bonded_area: 0.339 m^2
  anchorage: 350 mm
  anchor_wrap_spacing: 2 m
  inner_fillet_radius: 200 mm
  slot_strip_width: 10 mm
  service_temperature: 60 degC
  glass_temperature: 60 degC
checks: {concrete: pass, anchorage: pass, anchor_wrap_spacing: pass, inner_fillet_radius: pass, slot_strip_width: pass, service_temperature: pass}
verdict: pass
expect:
  required_anchorage: 100 mm
  inner_layer_extension: 350 mm
  outer_layer_length: 3600 mm
  inner_layer_length: 3600 mm
  slot_depth: 12 mm
  adhesive_min: 0.4068 kg
  adhesive_max: 0.5085 kg
---
name: detailing-branches-06
kind: frp.detailing
input:
  concrete: B10
  plies: 1
  bonded_area: 0.372 m^2
  anchor_wrap_spacing: 2.5 m
  corner_radius: 10 mm
  slot_strip_width: 35 mm
  service_temperature: 40 degC
  glass_temperature: 60 degC
checks: {concrete: fail, anchor_wrap_spacing: pass, corner_radius: pass, slot_strip_width: fail, service_temperature: pass}
verdict: fail
expect:
  required_anchorage: 150 mm
  inner_layer_extension: 150 mm
  slot_depth: 37 mm
  adhesive_min: 0.4464 kg
  adhesive_max: 0.558 kg
