footing: {length: 2 m, width: 1.6 m, depth: 3 m}
pressure: 380 kPa
limits: {settlement: 100 mm}
layers:
  - {soil: loam, bottom: 4.2 m, unit_weight: 18 kN/m^3, deformation_modulus: 18 MPa}
  - {soil: clay, unit_weight: 19 kN/m^3, compressibility: 0.03 1/MPa}
