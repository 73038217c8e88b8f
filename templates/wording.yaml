# The fixed wording of a note: [Russian, English]. {name} is a place for an argument.
note: [Расчётная записка, Calculation note]
contents: [Содержание, Contents]
stage: ["Стадия {stage}", "Stage {stage}"]
roles: ["Разраб.|Пров.||Н. контр.|ГИП", "Prepared|Checked||Std. check|Approved"]
change_number: ["Изм. {value}", "Revision {value}"]
change_areas: ["участков: {value}", "areas: {value}"]
change_sheet: ["лист: {value}", "sheet: {value}"]
change_document: ["документ {value}", "document {value}"]
section_task: [Задача расчёта, Task]
section_input: [Исходные данные, Input]
section_scheme: [Расчётная схема и условия расчёта, Scheme and premises]
section_calculation: [Расчёт, Calculation]
section_conclusion: [Заключение, Conclusion]
section_norms: [Ссылочные нормативные документы, Referenced norms]
appendix: [Приложение А, Appendix A]
appendix_letter: [А, A]
appendix_title: ["Положения, требующие сверки с текстом норм", Items to be checked against the text of the norms]

by_norm: ["Основной нормативный документ — {title}.", "The calculation follows {title}."]
by_author:
  - >-
    Расчёт выполнен по методике автора: формулы, коэффициенты и ссылки на источники заданы им самим и с текстом норм
    программой не сверялись. Программа проверила размерности и выполнила вычисления.
  - >-
    The method is the author's own: its formulas, factors and citations are the author's, and the program has not compared
    them with any norm. The program has checked the dimensions and done the arithmetic.
by_plugin:
  - "Метод расчёта, его таблицы и ссылки на нормы взяты из стороннего пакета {package}, который в состав calcnote не входит."
  - "The method, with its tables and citations, comes from the package {package}, which is no part of calcnote."
appendix_author:
  - Формулы, коэффициенты и ссылки, которые автор расчёта задал сам, в этот перечень не входят; их сверяет автор.
  - The formulas, factors and citations that the author has given are not listed here; they are the author's to check.
input_in_steps: [Исходные значения приведены в формулах и таблицах расчёта., The values are given in the formulas and tables of the calculation.]
total: [Итого, Total]
by_one_of_norms: ["В записке применяется {title}.", "This note uses {title}."]
units_si: [Величины приведены в единицах СИ., Quantities are in SI units.]
units_tf: ["Силы приведены в тонна-силах и килограмм-силах (1 тс = 9,80665 кН).", Forces are in tonnes-force and kilograms-force (1 tf = 9.80665 kN).]
how_to_read:
  - Промежуточные результаты округлены только при печати. В квадратных скобках указан источник.
  - Intermediate results are rounded for print only. Square brackets give the source.
to_verify:
  - >-
    Пометка вида «см. А.1» отсылает к пункту {appendix}, где собраны положения, требующие сверки с текстом норм:
    всего их {total}, не сверено {open}.
  - >-
    A mark such as “see A.1” points to {appendix}, which lists the items to be checked against the norms:
    {total} in all, {open} of them not yet checked.
of_appendix: [приложения А, Appendix A]
see: ["см. {item}", "see\u00a0{item}"]

table: ["Таблица {number}", "Table {number}"]
table_continued: ["Продолжение таблицы {number}", "Table {number}, continued"]
figure: ["Рисунок {number}", "Figure {number}"]
input_in_table: ["Исходные данные приведены в таблице\u00a0{number}.", "The input is given in Table\u00a0{number}."]
list_in_table: ["{name} — см. таблицу\u00a0{number}.", "{name}: see Table\u00a0{number}."]
rows_in_table: ["Результаты сведены в таблицу\u00a0{number}.", "The results are collected in Table\u00a0{number}."]
other_rows_in_table:
  - "Остальные строки рассчитаны так же; результаты сведены в таблицу\u00a0{number}."
  - "The other rows are worked in the same way; the results are collected in Table\u00a0{number}."
rows_as_before:
  - "Строки рассчитаны по тем же формулам, что и выше; результаты сведены в таблицу\u00a0{number}."
  - "The rows are worked by the same formulas as above; the results are collected in Table\u00a0{number}."
values_in_table: ["Значения приведены в таблице\u00a0{number}.", "The values are given in Table\u00a0{number}."]
scheme_in_figure: ["Расчётная схема показана на рисунке\u00a0{number}.", "The scheme is shown in Figure\u00a0{number}."]
result_in_figure: ["График приведён на рисунке\u00a0{number}.", "The diagram is given in Figure\u00a0{number}."]
titled_figure: ["{title} — см. рисунок\u00a0{number}.", "{title}: see Figure\u00a0{number}."]
see_figure: ["См.\u00a0рисунок\u00a0{number}.", "See Figure\u00a0{number}."]
checks_in_table: ["Результаты проверок приведены в таблице\u00a0{number}.", "The checks are listed in Table\u00a0{number}."]

name: [Наименование, Quantity]
symbol: [Обозначение, Symbol]
value: [Значение, Value]
symbol_short: [Обозн., Symbol]
at_point: ["{value} при {at}", "{value} at {at}"]
number: ["№", "No."]
numbered: ["№\u00a0{number}", "No.\u00a0{number}"]
default_note: ["* Значение не задано и принято по умолчанию.", "* Not given; the default is taken."]
origins: [Источники исходных данных, Sources of the input]
origins_in_table: ["Источники данных, взятых по ссылкам, указаны в таблице\u00a0{number}.", "Table\u00a0{number} says where the referred values came from."]
origin: [Источник, Source]
all_input: [все исходные данные, the whole input]
from_data: [общие данные проекта, "the project's shared data"]
from_row: [перечень конструкций, the list of structures]
from_file: ["файл «{file}»", "the file “{file}”"]
column: ["столбец «{title}»", "column “{title}”"]
from_result: ["результат {symbol} расчёта «{title}»", "the result {symbol} of “{title}”"]
"yes": [да, "yes"]
"no": [нет, "no"]

where: [где, where]
here: ["Здесь {meanings}.", "Here {meanings}."]
at: ["при {values}", "at {values}"]
worked_earlier: ["{meaning} (см. {at}): {value}", "{meaning} (see\u00a0{at}): {value}"]
limited: ["Так как {condition}, принимается {value}.", "As {condition}, {value} is taken."]
since: ["Так как {condition}, {outcome}", "As {condition}, {outcome}"]
condition: [Проверяется условие, The condition is tested]
hence: ["Следовательно, {outcome}.", "Hence {outcome}."]
put_back: [Обе части уравнения при найденных значениях, Both sides of the equation at the values found]
found: ["Получено: {values}.", "This gives {values}."]
empirical: ["Формула эмпирическая, единицы подстановки: {units}.", "The formula is empirical; it takes {units}."]
converted: ["При подстановке единицы согласованы: {units}.", "In coherent units, {units}."]
held: ["за границей таблицы принято {value}", "beyond the table, {value} is taken"]
band: ["строка {bounds}", "the row {bounds}"]
above: ["свыше {value}", "over {value}"]
up_to: ["до {value}", "up to {value}"]
between: ["при {at} значения {first} ({first_at}) и {second} ({second_at}) дают {value}", "at {at}, the values {first} ({first_at}) and {second} ({second_at}) give {value}"]
nodes: ["Промежуточная интерполяция: {nodes}.", "The interpolation before this one: {nodes}."]
check_lead: ["Проверка «{title}»", "Check “{title}”"]
in_words: ["{found} (по норме — {required})", "{found} (the norm allows: {required})"]
satisfied: [Условие выполнено, The condition is satisfied]
violated: [Условие не выполнено, The condition is not satisfied]
used: ["; коэффициент использования {ratio}", "; the utilisation is {ratio}"]

checks: [Результаты проверок, Results of the checks]
check: [Проверка, Check]
check_condition: [Условие, Condition]
check_actual: [Расчётное значение, Design value]
check_limit: [Предельное значение, Limit]
check_ratio: [Коэфф. использ., Utilisation]
check_verdict: [Вывод, Verdict]
pass: [выполнено, passes]
fail: [не выполнено, fails]
all_pass: [Все проверки выполнены., Every check passes.]
some_fail: ["Не выполнены проверки: {titles}.", "These checks fail: {titles}."]
section_overall: [Общий вывод, Overall conclusion]
overall_in_table: ["Итоги всех расчётов сведены в таблицу\u00a0{number}.", "Table\u00a0{number} sums up all the calculations."]
all_calculations_pass: [Во всех расчётах записки проверки выполнены., The checks of every calculation in this note pass.]
calculations_fail: ["Не выполнены проверки в расчётах: {titles}.", "Checks fail in these calculations: {titles}."]
no_checks: [Расчёт не содержит проверок., The calculation has no checks.]
governing: ["Определяющая проверка — «{title}»{used}.", "The governing check is “{title}”{used}."]
governing_design:
  - "Определяющая проверка, не считая конструктивных требований, — «{title}»{used}."
  - "Detailing rules aside, the governing check is “{title}”{used}."
quoted: ["«{title}»", "“{title}”"]
results: [Результаты расчёта, Results]
warnings: ["При использовании результатов необходимо учесть следующее.", "The following must be kept in mind when the results are used."]
appendix_intro:
  - >-
    Нормы перенесены в программу по распознанным сканам; повреждённые места восстановлены языковой моделью и
    инженером не заверены. Ниже перечислены все такие положения, использованные в этой записке, а также
    допущения и дополнения программы. Перед подписанием их следует сверить с официальным изданием.
  - >-
    The norms were brought into the program from recognised scans; damaged places were restored by a language
    model and no engineer has certified them. Below are all such items that this note uses, with the program's own
    conventions and additions. Check them against the official text before signing.
appendix_empty: [В этой записке такие положения не использованы., This note uses no such items.]
verified: ["Сверено: {by}, {date}", "Checked by {by}, {date}"]
not_verified: ["Не\u00a0сверено.", "Not\u00a0checked."]

layout:
  - "Рамка и основные надписи выполнены по формам 5 и 6 ГОСТ\u00a0Р\u00a021.101-{edition}."
  - "The frame and title blocks follow forms 5 and 6 of GOST\u00a0R\u00a021.101-{edition}."
program:
  - "Записка составлена программой calcnote версии {version}. Контрольная сумма исходных данных (SHA-256):"
  - "This note was compiled by calcnote {version}. The hash of its input (SHA-256):"

section_search: [Подбор, Sizing]
section_checking: [Проверка, Check]
search_intro:
  - >-
    Подбираемый параметр — {name}. Заданные значения проверяются по порядку, каждое полным расчётом; принимается
    первое, при котором выполнены все проверки [{cite}].
  - >-
    The parameter to be found is the {name}. The given values are tried in order, each by the whole calculation,
    and the first that passes every check is taken [{cite}].
trials: [Результаты подбора, Trials]
trials_in_table: ["Рассмотренные значения приведены в таблице\u00a0{number}.", "The values tried are listed in Table\u00a0{number}."]
governing_check: [Определяющая проверка, Governing check]
found_value: ["По результатам подбора принято: {name} — {value}.", "The trials give the {name}: {value}."]
none_found:
  - "Подбор не дал результата: ни при одном из заданных значений параметра «{name}» проверки не выполняются полностью."
  - "Nothing is found: none of the given values of the {name} passes every check."
found_below: [Далее приведён расчёт для этого значения., The calculation below is made for this value.]
worked_below: ["Далее расчёт приведён для значения {value}.", "The calculation below is made for {value}."]
checked_at: ["Результаты проверок даны для значения {value}.", "The checks are given for {value}."]
trial_out-of-range: [Вне области применения метода, Outside the method]
trial_bad-value: [Несовместимо с остальными исходными данными, Does not fit the rest of the input]
trial_missing: [Недостаточно исходных данных, More input would be needed]
not_taken: [не принято, not taken]
from_found: ["подбор в расчёте «{title}»", "the trials of “{title}”"]
from_find: [подбор, the trials]
quoted_reason: ["«{name}»: {why}", "“{name}”: {why}"]
by_trials: ["{name} (подбор)", "{name} (found)"]

register: [Ведомость расчётов, Register]
document: [Документ, Document]
document_title: [Наименование документа, Title]
document_designation: [Обозначение документа, Designation]
key_inputs: [Основные исходные данные, Key inputs]
unit: [Единица, Unit]
utilisation: [Коэффициент использования, Utilisation]
utilisation_chart: [Коэффициент использования по определяющей проверке, Utilisation of the governing check]
file: [Файл, File]
files: [Файлы, Files]
search: [Поиск, Search]
any_verdict: [все выводы, every verdict]
rows_shown: ["Показано строк:", "Rows shown:"]
verdict_refused: [не рассчитано, refused]
verdict_none: [без проверок, no checks]
verdict_unbuilt: [не собрано, not built]
totals: ["Всего документов: {count} ({parts}).", "Documents: {count} ({parts})."]
count_pass: ["проверки выполнены — {count}", "pass: {count}"]
count_fail: ["не выполнены — {count}", "fail: {count}"]
count_refused: ["не рассчитано из-за исходных данных — {count}", "refused: {count}"]
count_none: ["без проверок — {count}", "without checks: {count}"]
count_unbuilt: ["не собрано — {count}", "not built: {count}"]

calculations: [Расчёты, Calculations]
volume: [Том расчётных записок, Volume of calculation notes]
summary_volume: [Сводная расчётная записка, Summary of the calculations]
fragment: ["Фрагмент {number}", "Fragment {number}"]
section_summary: [Сводные результаты, Summary of the results]
governing_in_full:
  - >-
    Конструкции каждого перечня рассчитаны одним методом. Полностью приведён расчёт определяющей из них, то есть
    конструкции с наибольшим коэффициентом использования: {names}.
  - >-
    The structures of each list are calculated by one method. The governing one, which has the highest utilisation,
    is worked in full: {names}.
numbered_checks:
  - "В графе «Проверка» указана определяющая проверка: {checks}."
  - "The column “Check” names the governing check: {checks}."
volume_closing:
  - "Сквозные номера страниц стоят в правом верхнем углу. Том составлен программой calcnote версии {version}."
  - "Through page numbers stand at the top right. This volume was compiled by calcnote {version}."

certificate: [Информационно-удостоверяющий лист, Information-certifying sheet]
certificate_designation: ["{designation}-УЛ", "{designation}-УЛ"]
sheet: [Лист, Sheet]
sheets: [Листов, Sheets]
last_change: [Номер последнего изменения, Last change]
file_name: [Имя файла, File]
file_time: [Дата и время последнего изменения, Last modified]
file_size: ["Размер, байт", "Size, bytes"]
checksum: ["Контрольная сумма {algorithm}", "{algorithm} checksum"]
signer_role: [Характер работы, Role]
signer_name: [Фамилия, Surname]
signature: [Подпись, Signature]
signing_date: [Дата подписания, Date]
certificate_closing:
  - "Лист составлен программой calcnote версии {version} и не заменяет электронную подпись."
  - "Compiled by calcnote {version}. This sheet does not replace an electronic signature."
