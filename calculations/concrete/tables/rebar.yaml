# SP 52-101-2003, Table 5.8 and clause 5.2.10: reinforcing steel, MPa. SP 63.13330.2012 has other values.
rs:
  columns: [A240, A300, A400, A500, B500]
  values: [215, 270, 355, 435, 415]
  cells:
  - id: rs
    provenance: recalled
    at:
    - [B500]
    ru: Значение $R_s$ для этого класса арматуры не встречается в примерах Руководства и с текстом свода правил
      не сверено.
    en: The value of $R_s$ for this class of steel is in no example of the Guide and was not compared with the code.
rsc_long:
  columns: [A240, A300, A400, A500, B500]
  values: [215, 270, 355, 435, 415]
  cells:
  - id: rsc
    provenance: recalled
    at:
    - [A240]
    - [A300]
    - [B500]
    ru: Значение $R_sc$ для этого класса арматуры не встречается в примерах Руководства и с текстом свода правил
      не сверено.
    en: The value of $R_sc$ for this class of steel is in no example of the Guide and was not compared with the
      code.
rsc_short:
  columns: [A240, A300, A400, A500, B500]
  values: [215, 270, 355, 400, 360]
  cells:
  - id: rsc
    provenance: recalled
    at:
    - [A240]
    - [A300]
    - [B500]
    ru: Значение $R_sc$ для этого класса арматуры не встречается в примерах Руководства и с текстом свода правил
      не сверено.
    en: The value of $R_sc$ for this class of steel is in no example of the Guide and was not compared with the
      code.
es:
  columns: [A240, A300, A400, A500, B500]
  values: [200000, 200000, 200000, 200000, 200000]
  cells:
  - id: es
    provenance: recalled
    at:
    - [A240]
    - [A300]
    - [A500]
    - [B500]
    ru: Значение $E_s$ для этого класса арматуры не встречается в примерах Руководства и с текстом свода правил
      не сверено.
    en: The value of $E_s$ for this class of steel is in no example of the Guide and was not compared with the code.
rsw:
  columns: [A240, A300, A400, A500, B500]
  values: [170, 215, 285, 300, 300]
  cells:
  - id: rsw
    provenance: recalled
    at:
    - [A300]
    - [A400]
    ru: Значение $R_sw$ для этого класса арматуры не встречается в примерах Руководства и с текстом свода правил
      не сверено.
    en: The value of $R_sw$ for this class of steel is in no example of the Guide and was not compared with the
      code.
# Table 5.7
rs_ser:
  columns: [A240, A300, A400, A500, B500]
  values: [240, 300, 400, 500, 500]
# Clause 8.3.21: the bond factor eta_1
eta1:
  columns: [A240, A300, A400, A500, B500]
  values: [1.5, 2.5, 2.5, 2.5, 2.0]
# Clause 7.2.12: the crack-width factor phi_2 of plain and of ribbed bars
phi2:
  columns: [A240, A300, A400, A500, B500]
  values: [0.8, 0.5, 0.5, 0.5, 0.5]
