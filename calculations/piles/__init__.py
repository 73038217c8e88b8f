"""SP 24.13330, to which several norms delegate their piles. Its doubtful items are in `doubts*.yaml` here."""

from calcnote.calculations.core import Norm, Text

SP24 = Norm(
    __name__,
    "sp24",
    Text("СП\u00a024.13330.2011", "SP\u00a024.13330.2011"),
    Text("СП\u00a024.13330.2011 «Свайные фундаменты»", "SP\u00a024.13330.2011 “Pile foundations”"),
    Text(
        "Заменён СП\u00a024.13330.2021 с другой нумерацией пунктов.",
        "Superseded by SP\u00a024.13330.2021, which numbers its clauses differently.",
    ),
)
