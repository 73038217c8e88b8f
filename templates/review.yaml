# The wording of `diff`, `verify` and `build --check`, in Russian and English.
"yes": [да, "yes"]
"no": [нет, "no"]
quoted: ["«{text}»", "“{text}”"]
absent: [нет, none]
verdict_pass: [выполнено, pass]
verdict_fail: [НЕ ВЫПОЛНЕНО, FAIL]
verdict_none: [без проверок, no checks]
verdict_refused: [ОТКАЗ, REFUSED]
verdict_absent: [нет, absent]

# diff
no_difference: ["Различий нет. Сравнено документов: {count}.", "No difference. Documents compared: {count}."]
none_beyond:
  - "Различий больше допуска {tolerance} % нет. Сравнено документов: {count}."
  - "No difference beyond the tolerance of {tolerance} %. Documents compared: {count}."
tolerance: ["Изменения в пределах {tolerance} % не показаны.", "Changes within {tolerance} % are not shown."]
bad_tolerance:
  - "допуск «{text}» не читается; укажите долю или проценты меньше 100 %, например 0.005 или 0.5%"
  - "the tolerance “{text}” cannot be read; give a fraction or a percentage below 100 %, such as 0.005 or 0.5%"
narrowed:
  - "Одна из сторон — отдельная записка, поэтому сравнивается только она."
  - "One side is a single note, so only that note is compared."
totals: ["Документов: {count}; {parts}.", "Documents: {count}; {parts}."]
count_changed: ["изменено: {count}", "changed: {count}"]
count_moved: ["из них с другим выводом: {count}", "of these with another verdict: {count}"]
count_added: ["добавлено: {count}", "added: {count}"]
count_removed: ["удалено: {count}", "removed: {count}"]
count_same: ["без изменений: {count}", "unchanged: {count}"]
common_inputs: [Изменённые исходные данные по документам, Changed inputs across the documents]
in_documents: ["документов: {count}", "documents: {count}"]
various: [по-разному, various]
verdicts: [Изменились выводы, Verdicts that changed]
verdicts_kept: [Выводы не изменились., No verdict changed.]
program: ["Версия программы: {old} → {new}", "Program version: {old} → {new}"]
documents_added: [Добавлены документы, Documents added]
documents_removed: [Удалены документы, Documents removed]
document: ["Документ {id}", "Document {id}"]
calculation: ["Расчёт {id} ({kind})", "Calculation {id} ({kind})"]
calculation_added: ["Добавлен расчёт {id} ({kind}): {verdict}", "Calculation added: {id} ({kind}), {verdict}"]
calculation_removed: ["Удалён расчёт {id} ({kind})", "Calculation removed: {id} ({kind})"]
particulars: [Реквизиты и свой текст, Title block and own text]
inputs: [Исходные данные, Input]
by_default: [по умолчанию, by default]
was_default: [было по умолчанию, was a default]
by_find: [по подбору, found by trials]
by_result: ["из {source}", "from {source}"]
check: ["Проверка «{name}»", "Check “{name}”"]
check_added: ["Добавлена проверка «{name}»", "Check added: “{name}”"]
check_removed: ["Удалена проверка «{name}»", "Check removed: “{name}”"]
checks: [Проверки, Checks]
used: ["использование {ratio}", "utilisation {ratio}"]
because: ["причина: {keys}", "caused by {keys}"]
because_likely: ["возможные причины: {keys}", "possibly caused by {keys}"]
as_above: ["через шаги, показанные выше: {symbols}", "through the steps shown above: {symbols}"]
results: [Результаты, Results]
chain: [Цепочка, Chain]
other_values: [Изменились шаги без влияния на проверки, Steps that changed and moved no check]
column: [столбец таблицы, a table's column]
table: [таблица, table]
condition: [условие, condition]
row_count: ["строк: {count}", "rows: {count}"]
in_row: ["строка {row} таблицы", "row {row} of the table"]
in_rows: ["строка {row}; изменено строк: {count} из {total}", "row {row}; {count} of {total} rows changed"]
rows: ["Строк в таблице «{name}»: {old} → {new}", "Rows in the table “{name}”: {old} → {new}"]
branches: [Переключились ветви расчёта, Branches that switched]
was: [было, was]
now: [стало, now]
steps_added: [Добавлены шаги, Steps added]
steps_removed: [Удалены шаги, Steps removed]
formulas: [Шаги с другой формулой или ссылкой, Steps with another formula or citation]
method: [Методика, Method]
unexplained:
  - "Исходные данные те же, а расчёт другой: изменилась методика или программа."
  - "The input is the same, but the calculation is not: the method or the program has changed."
warnings: [Предупреждения, Warnings]
errors: [Ошибки, Errors]
more: ["… и ещё {count}", "… and {count} more"]
other_documents: [Остальные изменённые документы, The other changed documents]
see_more:
  - "Подробности по одному документу: --only ID; по всем: --all."
  - "For the details of one document add --only ID; of every one, --all."
written: ["Записан файл {file}", "Written: {file}"]

# the redline
redline: [Сравнение редакций, Redline]
redline_sides: ["Было: {old}. Стало: {new}.", "Old: {old}. New: {new}."]
changes: [Изменения, Changes]
account: ["что изменено и что из этого следует", "what was changed, and what followed"]
previous: [Назад, Previous]
next: [Далее, Next]
keys_hint: ["Клавиши n и p", "Keys n and p"]
old_figure: [Прежний рисунок, The figure as it was]
cover: [Титульный лист, Title page]
no_note:
  - "Текст записки для одной из сторон недоступен, поэтому показаны сохранённые результаты."
  - "One side's note is not at hand, so the stored results are shown instead."
not_in_full: [Остальные документы, The other documents]
not_a_redline:
  - "файл {file} уже есть и не является сравнением редакций; укажите другое имя"
  - "{file} exists and is not a redline; give another name"

# verify
genuine: ["{file}: записка соответствует своим исходным данным.", "{file}: the note is what its input gives."]
genuine_text:
  - "{file}: результаты и текст расчёта соответствуют исходным данным; вид страниц не проверен."
  - "{file}: the results and the text of the calculation match the input; the look of the pages is not checked."
forged:
  - "{file}: ЗАПИСКА НЕ СООТВЕТСТВУЕТ своим исходным данным. Расхождений: {count}."
  - "{file}: THE NOTE DOES NOT MATCH its input. Differences: {count}."
verified_document: ["{id}: {verdict}; исходные данные {hash}", "{id}: {verdict}; input {hash}"]
recomputed: [По пересчёту, Recomputed]
compared_bytes: ["Файл совпал с пересобранным побайтно; страниц: {count}.", "The file equals its rebuild byte for byte; pages: {count}."]
compared_pages: ["Страницы сравнены с пересобранными по виду и по тексту; страниц: {count}.", "The pages were compared with their rebuild, as pictures and as text; pages: {count}."]
compared_text:
  - "Сравнён только текст, от первого раздела до конца. Титульные листы, содержание, штампы, линии рисунков и дописанное на свободном месте не проверены."
  - "Only the text was compared, from the first section on. Title pages, contents, title blocks, the lines of figures and anything added in blank space are not checked."
compared_nothing: [Страницы не сравнивались., The pages were not compared.]
lacks_templates:
  - "Записка свёрстана по шаблонам организации. Для полной проверки укажите их папку: --templates DIR."
  - "The note was set with an office's templates. For a full check give their folder: --templates DIR."
other_layout:
  - "На этой машине страницы верстаются иначе. Полная проверка возможна там, где записка собрана."
  - "On this machine the pages are laid out otherwise. A full check is possible where the note was built."
other_version:
  - "Записка составлена calcnote {theirs}, а пересчитана calcnote {ours}."
  - "The note was made by calcnote {theirs}, and recomputed by calcnote {ours}."
other_version_differs:
  - "Расхождения могут объясняться версией; чтобы это исключить, повторите проверку в calcnote {theirs}."
  - "The version may explain the differences; to rule that out, verify with calcnote {theirs}."
signed:
  - "В файле есть электронная подпись; calcnote её не проверяет."
  - "The file bears an electronic signature, which calcnote does not check."
unbound:
  - "Строк сводной таблицы без записки в этом томе: {count}; они не пересчитаны."
  - "Rows of the summary whose notes are not in this volume: {count}; they were not recomputed."
extracted: ["Исходные данные записаны в {file}", "The input is written to {file}"]
not_extracted:
  - "Исходные данные не извлечены: расчёт по ним невозможен."
  - "The input is not extracted, as it cannot be calculated."
on_page: ["стр. {page}", "page {page}"]
at_place: ["стр. {page}, {down} мм сверху, {across} мм слева", "page {page}, {down} mm from the top, {across} mm from the left"]
finding_text: ["напечатано «{found}», а должно быть «{expected}»", "it reads “{found}”, but should read “{expected}”"]
finding_text_added: ["дописано «{found}»", "“{found}” has been added"]
finding_text_removed: ["нет текста «{expected}»", "“{expected}” is missing"]
finding_covered: ["текст «{expected}» закрыт или выглядит иначе", "“{expected}” is covered, or looks different"]
finding_drawing: [изменено или добавлено изображение, a drawing or an image is changed or added]
finding_annotation: ["аннотация «{found}»", "an annotation, “{found}”"]
finding_annotation_over: ["аннотация «{found}» поверх текста «{expected}»", "an annotation, “{found}”, lies over “{expected}”"]
finding_page: [страница отличается целиком, the page differs throughout]
finding_missing: ["пропущена страница {expected} исходной записки", "page {expected} of the original is missing"]
finding_added: [такой страницы в записке нет, the note has no such page]
finding_active:
  - "в файле есть слои, сценарий или форма ({found}), поэтому программа просмотра может показать другое"
  - "the file has layers, a script or a form ({found}), so a viewer may show something else"
finding_result: ["вложенные результаты, {context}: записано {found}, по пересчёту {expected}", "attached results, {context}: {found} is stored, but {expected} is recomputed"]
finding_input: ["вложенные исходные данные ({context}) отклонены: {found}", "the attached input ({context}) is refused: {found}"]
in_line: ["верная строка: {line}", "the true line: {line}"]

# build --check
file_missing: ["{file}: файла нет", "{file}: missing"]
file_differs: ["{file}: отличается от того, что даёт проект", "{file}: not what the project gives"]
file_left: ["{file}: проект такого файла больше не даёт", "{file}: the project no longer gives it"]
current: ["Папка {folder} соответствует проекту; сверено файлов: {count}.", "{folder} is what the project gives; files compared: {count}."]
current_but_fails:
  - "В записках есть невыполненные проверки; их показывает calcnote check."
  - "Some checks in the notes fail; `calcnote check` lists them."
outdated:
  - "Папка {folder} не соответствует проекту; расхождений: {count}. Повторите сборку; что изменится, покажет calcnote diff."
  - "{folder} is not what the project gives; differences: {count}. Build it again; `calcnote diff` shows what will change."
