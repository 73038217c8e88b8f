# SNiP II-И.10-65, Tables 1 and 2: required factors of safety, by the combination and the class of the structure.
sliding:
  columns: [I, II, III, IV]
  values:
    basic: [1.3, 1.2, 1.15, 1.1]
    special: [1.1, 1.1, 1.05, 1.05]
  cells:
  - id: class-1
    provenance: recalled
    at:
    - [basic, I]
    ru: Для I класса при основном сочетании в доступном тексте читается «1,83»; принято 1,3, что продолжает строку.
    en: For class I in a basic combination the available text reads “1,83”; 1.3, which continues the row, is taken.
overturning:
  columns: [I, II, III, IV]
  values:
    basic: [1.4, 1.3, 1.2, 1.2]
    special: [1.1, 1.1, 1.1, 1.1]
