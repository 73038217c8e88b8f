"""The documents that the family cites."""

from calcnote.calculations.core import READ, Norm, Text

PACKAGE = __name__.rpartition(".")[0]

GUIDE = Norm(
    PACKAGE,
    "niiosp",
    Text("Руководство НИИОСП", "NIIOSP Guide"),
    Text(
        "«Руководство по проектированию фундаментов машин с динамическими нагрузками» к главе СНиП\u00a0II-19-79 (М.: "
        "Стройиздат, 1982), в ссылках — Руководство НИИОСП",
        "“Guide to the design of foundations of machines with dynamic loads” to SNiP\u00a0II-19-79 (Moscow: "
        "Stroyizdat, 1982), cited as the NIIOSP Guide",
    ),
    Text(
        "Эта редакция заменена: вместо СНиП\u00a0II-19-79 были введены СНиП\u00a02.02.05-87, а затем "
        "СП\u00a026.13330.2012, в которых часть коэффициентов изменена. Результаты расчёта не являются "
        "результатами по СП\u00a026.13330.2012.",
        "This edition is superseded: SNiP\u00a0II-19-79 gave way to SNiP\u00a02.02.05-87 and then to "
        "SP\u00a026.13330.2012, which changed some coefficients. The results are not results by "
        "SP\u00a026.13330.2012.",
    ),
)
DESIGN_LOAD = GUIDE.formula("48", READ).using(GUIDE.convention("design-load"))
SNIP_BASES = Norm(
    PACKAGE,
    "snip-ii-15-74",
    Text("СНиП\u00a0II-15-74", "SNiP\u00a0II-15-74"),
    Text(
        "СНиП\u00a0II-15-74 «Основания зданий и сооружений»", "SNiP\u00a0II-15-74 “Bases of buildings and structures”"
    ),
)
