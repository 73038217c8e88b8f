"""The documents that the section and the walls cite."""

from calcnote.calculations.core import Norm, Text

PACKAGE = __name__.rpartition(".")[0]

ODM = Norm(
    PACKAGE,
    "odm-090",
    Text("ОДМ\u00a0218.2.090-2017", "ODM\u00a0218.2.090-2017"),
    Text(
        "ОДМ\u00a0218.2.090-2017 «Методические рекомендации по применению трубчатых сварных шпунтов при строительстве "
        "автомобильных дорог»",
        "ODM\u00a0218.2.090-2017 “Recommendations on the use of welded tubular sheet piles in road construction”",
    ),
    Text(
        "Документ носит рекомендательный характер; его нынешний статус не установлен. Своды правил применены в тех "
        "редакциях, на которые он ссылается.",
        "The document is advisory, and its present status is not established. The codes of practice are applied in "
        "the editions that it cites.",
    ),
)
SP63 = Norm(
    PACKAGE,
    "sp63-2012",
    Text("СП\u00a063.13330.2012", "SP\u00a063.13330.2012"),
    Text(
        "СП\u00a063.13330.2012 «Бетонные и железобетонные конструкции. Основные положения»",
        "SP\u00a063.13330.2012 “Concrete and reinforced concrete structures. General provisions”",
    ),
    Text("Заменён СП\u00a063.13330.2018.", "Superseded by SP\u00a063.13330.2018."),
)
