"""The documents that the family cites."""

from calcnote.calculations.core import Norm, Text

PACKAGE = __name__.rpartition(".")[0]

SP25 = Norm(
    PACKAGE,
    "sp25",
    Text("СП\u00a025.13330.2012", "SP\u00a025.13330.2012"),
    Text(
        "СП\u00a025.13330.2012 «Основания и фундаменты на вечномёрзлых грунтах» (актуализированная редакция "
        "СНиП\u00a02.02.04-88; первое издание, без изменений № 1–4)",
        "SP\u00a025.13330.2012 “Soil bases and foundations on permafrost soils” (the updated SNiP\u00a02.02.04-88; "
        "first printing, without Amendments 1–4)",
    ),
    Text(
        "Эта редакция отменена и заменена СП\u00a025.13330.2020; результаты расчёта не являются результатами "
        "по действующей редакции.",
        "This edition is withdrawn and replaced by SP\u00a025.13330.2020; the results are not results by the "
        "current edition.",
    ),
)
SP22 = Norm(
    PACKAGE,
    "sp22",
    Text("СП\u00a022.13330.2011", "SP\u00a022.13330.2011"),
    Text(
        "СП\u00a022.13330.2011 «Основания зданий и сооружений»",
        "SP\u00a022.13330.2011 “Soil bases of buildings and structures”",
    ),
)
GOST_25100 = Norm(
    PACKAGE,
    "gost25100",
    Text("ГОСТ\u00a025100", "GOST\u00a025100"),
    Text("ГОСТ\u00a025100 «Грунты. Классификация»", "GOST\u00a025100 “Soils. Classification”"),
)
