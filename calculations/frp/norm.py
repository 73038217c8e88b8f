"""The documents that the family cites."""

from calcnote.calculations.core import Norm, Text

PACKAGE = __name__.rpartition(".")[0]

GUIDE = Norm(
    PACKAGE,
    "niizhb",
    Text("Руководство НИИЖБ", "NIIZhB Guide"),
    Text(
        "«Руководство по усилению железобетонных конструкций композитными материалами» (ООО\u00a0«ИнтерАква», НИИЖБ, "
        "2006), в ссылках — Руководство НИИЖБ",
        "“Guide to strengthening reinforced concrete structures with composite materials” (InterAqua, NIIZhB, 2006), "
        "cited as the NIIZhB Guide",
    ),
    Text(
        "Руководство имеет рекомендательный характер. С 1 сентября 2014 года усиление композитными материалами "
        "регулирует СП\u00a0164.1325800.2014; результаты расчёта не являются результатами по этому своду правил.",
        "The Guide is a recommendation. Since 1 September 2014 its subject has been governed by "
        "SP\u00a0164.1325800.2014; the results are not results by that code.",
    ),
)
MANUAL = Norm(
    PACKAGE,
    "sp52-101-manual",
    Text("Пособие к СП\u00a052-101-2003", "Manual to SP\u00a052-101-2003"),
    Text(
        "«Пособие по проектированию бетонных и железобетонных конструкций из тяжёлого бетона без предварительного "
        "напряжения арматуры» к СП\u00a052-101-2003",
        "“Design manual for concrete and reinforced concrete structures of normal-weight concrete without "
        "prestressing” to SP\u00a052-101-2003",
    ),
)
ACI = Norm(
    PACKAGE,
    "aci-440",
    Text("ACI\u00a0440.2R-08", "ACI\u00a0440.2R-08"),
    Text(
        "ACI\u00a0440.2R-08, руководство Американского института бетона по внешнему армированию композитами; "
        "использовано только для справочных оценок",
        "ACI\u00a0440.2R-08 “Guide for the design and construction of externally bonded FRP systems for strengthening "
        "concrete structures”; used for warnings only",
    ),
)
