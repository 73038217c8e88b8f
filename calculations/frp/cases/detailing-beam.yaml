kind: frp.detailing
origin: model-computed
input: {concrete: B30, plies: 2, zone_length: 4 m, anchorage: 150 mm, lap_length: 150 mm, anchor_wrap_spacing: 1.5 m, corner_radius: 20 mm, fibre_content: 0.62, service_temperature: 40 degC, glass_temperature: 60 degC, bonded_area: 1.38 m^2}
expect:
  required_anchorage: {value: 100 mm, rel: 0.005}
  inner_layer_extension: {value: 300 mm, rel: 0.005}
  outer_layer_length: {value: 4300 mm, rel: 0.005}
  inner_layer_length: {value: 4600 mm, rel: 0.005}
  adhesive_min: {value: 2.346 kg, rel: 0.005}
  adhesive_max: {value: 2.898 kg, rel: 0.005}
verdict: pass
