"""The wording of Tables М.1 and М.2: where the points of a monitoring network stand, and how often they are read."""

from calcnote.calculations.core import DERIVED, READ, Calculation, Choice, Text

from ..norm import SP25


class Scheme(Choice):
    principle_1 = "принцип I", "principle I"
    prethaw = "принцип II с предварительным оттаиванием", "principle II, with pre-thawing"
    thaw_in_service = "принцип II с оттаиванием при эксплуатации", "principle II, with thaw in service"


NETWORK = SP25.table("М.1", READ)
_FREQUENCY = SP25.table("М.2", READ).but("merged", DERIVED)

_MONTHLY, _QUARTERLY = Text("ежемесячно", "monthly"), Text("раз в квартал", "quarterly")
_LATE_SUMMER = Text("один раз, в конце лета", "once, at the end of summer")
_AUTUMN = Text(
    "ежегодно осенью; после стабилизации режима — раз в 2 года", "yearly in autumn; every two years once stable"
)
_THAWED_SETTLEMENT = Text(
    "первые 3 года — не реже двух раз в год, затем раз в 2 года",
    "at least twice a year for three years, then every two years",
)
_THAWED_NEIGHBOURS = Text(
    "в первый год — не реже двух раз, затем раз в 2 года", "at least twice in the first year, then every two years"
)
_INSPECTION = Text("текущий — ежемесячно, контрольный — не реже раза в год", "routine monthly; control at least yearly")
_INSIDE = Text("в контуре здания", "within the outline of the building")
_MARKS = Text(
    "на угловых фундаментах, в средней части по осям здания на его наружном контуре и по обе стороны осадочных швов",
    "on the corner foundations, at the middle of the outer walls on the building's axes, and on both sides of "
    "settlement joints",
)

# One cell for each scheme, in the order of Scheme; None is a dash.
_Cells = tuple[Text | None, Text | None, Text | None]
_NONE: _Cells = None, None, None
_PLACES: dict[Text, _Cells] = {
    Text("Термометрические скважины", "Thermal boreholes"): (
        Text(
            "у наружных фундаментов и у фундаментов посередине здания",
            "at the outer foundations and at those in the middle of the building",
        ),
        None,
        Text(
            "у наружных рядов фундаментов, в центре и на расстоянии 0,25–0,4 ширины здания от центра",
            "at the outer rows of foundations, at the centre, and 0.25 to 0.4 of the width from the centre",
        ),
    ),
    Text("Гидрогеологические скважины", "Groundwater boreholes"): (
        Text("одна внутри контура здания, одна снаружи", "one within the outline of the building, one outside"),
        _INSIDE,
        _INSIDE,
    ),
    Text("Геодезические марки", "Survey marks"): (_MARKS, _MARKS, _MARKS),
}
_READINGS: dict[Text, tuple[_Cells, _Cells]] = {
    Text("Температура воздуха в подполье", "Air temperature of the crawl space"): (
        _NONE,
        (Text("первые 2 года — два раза в месяц", "twice a month for the first two years"), None, None),
    ),
    Text("Температура грунта", "Ground temperature"): (
        (_MONTHLY, _MONTHLY, _MONTHLY),
        (
            Text(
                "два раза в год: в конце лета и в середине зимы", "twice a year: at the end of summer and in mid-winter"
            ),
            None,
            Text("в первый год — раз в квартал, затем раз в год", "quarterly in the first year, then yearly"),
        ),
    ),
    Text("Уровень подземных вод", "Groundwater level"): (
        (_LATE_SUMMER, _MONTHLY, _LATE_SUMMER),
        (_AUTUMN, _AUTUMN, _AUTUMN),
    ),
    Text("Осадки фундаментов", "Settlement of the foundations"): (
        (_MONTHLY, _MONTHLY, _MONTHLY),
        (
            Text(
                "первые 3 года — не реже четырёх раз в год, затем два раза в год",
                "at least 4 times a year for three years, then twice a year",
            ),
            _THAWED_SETTLEMENT,
            _THAWED_SETTLEMENT,
        ),
    ),
    Text("Осадки окружающей застройки", "Settlement of the neighbouring buildings"): (
        (_QUARTERLY, _MONTHLY, _QUARTERLY),
        (Text("два раза в год", "twice a year"), _THAWED_NEIGHBOURS, _THAWED_NEIGHBOURS),
    ),
    Text("Осмотр подполий и технических этажей", "Inspection of crawl spaces and service floors"): (
        _NONE,
        (_INSPECTION, _INSPECTION, _INSPECTION),
    ),
}


def describe(calc: Calculation, scheme: Scheme) -> None:
    column = list(Scheme).index(scheme)
    calc.section(Text("Размещение пунктов и периодичность наблюдений", "Places and frequency of the readings"))
    calc.say(
        Text(
            "Пункты наблюдений размещаются в соответствии с принципом использования грунтов",
            "The points are placed as the principle of using the permafrost requires",
        ),
        NETWORK,
    )
    place = Text("Расположение", "Place")
    rows = calc.repeat(
        "places",
        Text("Размещение пунктов наблюдений", "Places of the monitoring points"),
        Text("Пункты", "Points"),
        place,
    )
    for name, cells in _PLACES.items():
        if cells[column]:
            rows.add(name).note(place, cells[column])
    calc.say(
        Text(
            "Периодичность измерений назначается отдельно для строительства и эксплуатации",
            "Construction and service each have their own frequency of readings",
        ),
        _FREQUENCY,
    )
    stages = Text("При строительстве", "During construction"), Text("При эксплуатации", "In service")
    rows = calc.repeat(
        "frequency", Text("Периодичность измерений", "Frequency of the readings"), Text("Параметр", "Quantity"), *stages
    )
    for name, by_stage in _READINGS.items():
        if any(cells[column] for cells in by_stage):
            row = rows.add(name)
            for stage, cells in zip(stages, by_stage, strict=True):
                row.note(stage, cells[column])
