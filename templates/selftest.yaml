# The wording of the software verification report: [Russian, English].
kind: [Отчёт, Report]
title: [Верификация программы по примерам норм, "Verification of the program against the norms' examples"]
object: ["Программа calcnote, версия {version}", "calcnote, version {version}"]
purpose: [Назначение и порядок проверки, Purpose and procedure]
intro:
  - >-
    Отчёт показывает, как программа calcnote версии {version} воспроизводит контрольные примеры. Все значения программы
    вычислены при его составлении, на той установке, которая выпускает записки. Проверено видов расчёта: {kinds}.
  - >-
    This report shows how calcnote {version} reproduces its test cases. Every value of the program was calculated as the
    report was compiled, by the installation that builds the notes. Kinds of calculation tested: {kinds}.
partial:
  - Проверена только часть видов расчёта; на остальные отчёт не распространяется.
  - Only some kinds of calculation were tested; the report says nothing of the others.
two_sorts:
  - >-
    Примеры разделены на две группы. В разделе 2 результаты сопоставлены с числами, напечатанными в самих нормах и
    пособиях. В разделе 3 собраны расчётные случаи, для которых напечатанного ответа нет.
  - >-
    The cases are of two sorts. Section 2 compares the results with the figures that the norms and guides themselves
    print. Section 3 holds computed cases, for which there is no printed answer.
criterion:
  - >-
    Отклонение — разность значения программы и контрольного, отнесённая к модулю контрольного. Значения совпадают, если
    отклонение не превышает допуска. Допуск у каждой величины свой и учитывает округления и приближения ручного счёта.
    Кроме значений сравнивается общий вывод расчёта.
  - >-
    A deviation is the program's value less the reference, over the magnitude of the reference. The values agree if it is
    within the tolerance, which is each quantity's own and allows for the rounding and short cuts of work done by hand. The
    calculation's verdict is compared as well.
limits:
  - >-
    Примеры перенесены из распознанных сканов, а замечания к ним составлены языковой моделью; инженером они не заверены.
    Отчёт не является сертификатом соответствия и не охватывает сторонние виды расчёта, таблицы организации и формулы,
    которые автор записки задаёт сам.
  - >-
    The examples were taken from recognised scans, and the remarks on them were made by a language model; no engineer has
    certified them. The report is not a certificate of conformity. It does not cover other packages' kinds, an office's
    own tables, or the formulas that the author of a note writes.

printed: ["Примеры, напечатанные в нормах", The examples that the norms print]
printed_intro:
  - >-
    В графе «Норма» дано напечатанное значение, в графе «Расчёт» — значение программы, оба в единицах примера.
    Если в примере найдена опечатка или ошибка счёта, в таблице оставлено
    напечатанное число, а программа сравнивается с исправленным, которое дано в примечании.
  - >-
    Quantities are in the example's units. Where an example has a misprint or a slip of arithmetic, the table keeps the
    printed figure, and the program is compared with the corrected one, which a remark gives.
no_printed:
  - "Напечатанных примеров нет для проверенных расчётов по следующим документам: {norms}."
  - "There is no printed example for the calculations tested by these documents: {norms}."
in_norm: [Норма, Printed]
ours: [Расчёт, Program]
deviation: ["Откл., %", "Deviation, %"]
tolerance: ["Допуск, %", "Tolerance, %"]
agrees: [совпадает, agrees]
differs: [не совпадает, differs]
erratum: [исправлено, erratum]
see_remark: ["прим.\u00a0{number}", "remark\u00a0{number}"]
remark: ["Примечание\u00a0{number}.", "Remark\u00a0{number}."]
corrected:
  - "Исправленное значение — {value}; отклонение программы от него {deviation} %."
  - "The corrected value is {value}, and the program is {deviation} % from it."
verdict_only: ["{name}: сравнивается только вывод расчёта.", "{name}: only the verdict is compared."]

computed: [Расчётные случаи без напечатанного ответа, Computed cases with no printed answer]
computed_intro:
  - >-
    Контрольные значения этих случаев вычислены языковой моделью по тем же формулам норм, отдельно от программы.
    Совпадение подтверждает, что формулы и их ветви запрограммированы так, как они прочитаны, но не правильность самого
    прочтения. Для вида расчёта без напечатанного примера это единственная проверка. Каждый случай со всеми значениями
    приведён в файле selftest.json.
  - >-
    The reference values of these cases were calculated by a language model from the same formulas of the norms, apart
    from the program. Agreement shows that the formulas and their branches are programmed as they were read, not that
    they were read rightly. For a kind with no printed example this is the only test. The file selftest.json has every
    case with all its values.
computed_table: ["Расчётные случаи: {norm}", "Computed cases: {norm}"]
own_methods: [разбор формул из файла проекта, formulas read from a project file]
kind_name: [Вид расчёта, Kind of calculation]
has_example: [Есть пример в норме, Has a printed example]
case_count: [Случаев, Cases]
value_count: [Значений, Values]
worst: ["Наибольшее отклонение, %", "Greatest deviation, %"]

totals:
  - >-
    Напечатанных примеров: {examples}; значений в них: {values}, из них исправленных: {misprints}.
    Расчётных случаев: {cases}; значений без напечатанного ответа: {others}.
  - >-
    Printed examples: {examples}, with {values} values, of which {misprints} are corrected.
    Computed cases: {cases}. Values with no printed answer: {others}.
passed: [Все результаты совпадают с контрольными в пределах допусков., Every result agrees with its reference within the tolerance.]
failed: ["Проверка не пройдена; расхождений: {count}.", "The test fails; mismatches: {count}."]
mismatch: ["случай {case}: {fault}", "case {case}: {fault}"]
value: ["{name} — {ours} вместо {expected}", "{name} is {ours} instead of {expected}"]
verdict: ["вывод расчёта — «{ours}» вместо «{expected}»", "the verdict is “{ours}” instead of “{expected}”"]
checks: ["отличаются выводы проверок {keys}", "the checks {keys} come out otherwise"]
absent: ["не получены результаты {keys}", "the results {keys} are not found"]
crash: ["сбой программы ({error})", "the program failed ({error})"]
verdict_pass: [проверки выполнены, passes]
verdict_fail: [проверки не выполнены, fails]
verdict_none: [без проверок, no checks]
verdict_refused: [отказ в расчёте, refused]
program:
  - "Отчёт составлен программой calcnote версии {version}. Контрольная сумма её файлов (SHA-256):"
  - "This report was compiled by calcnote {version}. The hash of its files (SHA-256):"
