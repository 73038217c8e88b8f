"""The codes to which the ODM leaves the driving of piles and the welds."""

from calcnote.calculations.core import Norm, Text

from ..norm import PACKAGE

SP45 = Norm(
    PACKAGE,
    "sp45-2012",
    Text("СП\u00a045.13330.2012", "SP\u00a045.13330.2012"),
    Text(
        "СП\u00a045.13330.2012 «Земляные сооружения, основания и фундаменты»",
        "SP\u00a045.13330.2012 “Earthworks, grounds and footings”",
    ),
    Text(
        "На эту редакцию ссылается ОДМ; она заменена СП\u00a045.13330.2017.",
        "The ODM cites this edition; SP\u00a045.13330.2017 has replaced it.",
    ),
)
SP16 = Norm(
    PACKAGE,
    "sp16",
    Text("СП\u00a016.13330", "SP\u00a016.13330"),
    Text("СП\u00a016.13330 «Стальные конструкции»", "SP\u00a016.13330 “Steel structures”"),
)
