rules:
  - {rule: crawl_height_utilities, value: 1.5 m}
  - {rule: cap_clearance, value: 200 mm}
  - {rule: infill_class_active, value: 20}
  - {rule: inclusions_driven, value: 0.06}
  - {rule: section_length, value: 16 m, reference: 12 m}
