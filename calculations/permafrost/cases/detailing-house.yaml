kind: permafrost.detailing
origin: model-computed
input:
  rules:
  - {rule: crawl_height_utilities, value: 1.5 m}
  - {rule: cap_clearance, value: 200 mm}
  - {rule: infill_class_active, value: 15}
  - {rule: closed_crawl_temperature, value: -3 degC}
  - {rule: section_length, value: 16 m, reference: 12 m}
expect:
  checks_total: {value: 5, abs: 0.001}
  checks_failed: {value: 0, abs: 0.001}
verdict: pass
