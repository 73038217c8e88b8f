# The A4 sheet of GOST R 21.101, in mm from the top left. A cell is [x, y, width, height, content].
# Content is a heading [Russian, English], the name of a field, or null; x and y count from the block's origin.
margins: [15, 10, 30, 25, 55]  # of the text: top, right, bottom, left, and bottom with form 5
frame: [20, 5, 185, 287]
through_number: [195, 5, 10, 7]  # of a page in a volume
format_mark: [165, 292, 40, 4.5, [Формат А4, Size A4]]

changes:  # two rows and their headings, at the top left of both forms
  columns: [10, 10, 10, 10, 15, 10]
  headings: [[Изм., Rev.], [Кол.уч., Areas], [Лист, Sheet], [№ док., Doc. no.], [Подп., Signed], [Дата, Date]]

first:  # form 5
  origin: [20, 252]
  signatures: {top: 15, rows: 5, columns: [20, 20, 15, 10]}
  cells:
    - [65, 0, 120, 15, designation]
    - [65, 15, 70, 25, title]
    - [135, 15, 15, 5, [Стадия, Stage]]
    - [150, 15, 15, 5, [Лист, Sheet]]
    - [165, 15, 20, 5, [Листов, Sheets]]
    - [135, 20, 15, 5, stage]
    - [150, 20, 15, 5, sheet]
    - [165, 20, 20, 5, sheets]
    - [135, 25, 50, 15, organisation]

later:  # form 6
  origin: [20, 277]
  cells:
    - [65, 0, 110, 15, designation]
    - [175, 0, 10, 7, [Лист, Sheet]]
    - [175, 7, 10, 8, sheet]

side:  # on every sheet; its text reads upwards
  origin: [8, 207]
  cells:
    - [0, 0, 5, 25, [Взам. инв. №, Replaces no.]]
    - [5, 0, 7, 25, null]
    - [0, 25, 5, 35, [Подп. и дата, Signed and dated]]
    - [5, 25, 7, 35, null]
    - [0, 60, 5, 25, [Инв. № подл., Original no.]]
    - [5, 60, 7, 25, null]

plain:  # the layout without a frame
  margins: [18, 15, 24, 20, 24]
  cells:
    - [19.3, 279, 80, 8, designation]
    - [102.5, 279, 10, 8, sheet]
