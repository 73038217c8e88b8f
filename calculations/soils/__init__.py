"""Soil types, as every family names and hatches them."""

from calcnote.calculations.core import Choice
from calcnote.calculations.core.drawing import Fill


class Soil(Choice):
    coarse = "крупнообломочный грунт", "coarse soil", "галечниковый", "щебенистый", "гравийный", "дресвяный"
    sand_gravelly = "песок гравелистый", "gravelly sand"
    sand_coarse = "песок крупный", "coarse sand"
    sand_medium = "песок средней крупности", "medium sand"
    sand_fine = "песок мелкий", "fine sand"
    sand_silty = "песок пылеватый", "silty sand"
    sandy_loam = "супесь", "sandy loam"
    loam = "суглинок", "loam"
    clay = "глина", "clay"
    peat = "торф", "peat"
    rock = "скальный грунт", "rock", "скала"
    ice = "лёд", "ice", "подземный лёд"

    @property
    def rare(self) -> bool:
        return self is Soil.ice

    @property
    def sandy(self) -> bool:
        return self.name.startswith("sand_")

    @property
    def fine_sand(self) -> bool:
        return self in (Soil.sand_fine, Soil.sand_silty)

    @property
    def clayey(self) -> bool:
        return self in (Soil.sandy_loam, Soil.loam, Soil.clay)

    @property
    def hatch(self) -> Fill:
        return _HATCHES.get(self, "sand" if self.sandy else "ground")


_HATCHES: dict[Soil, Fill] = {
    Soil.coarse: "gravel",
    Soil.sandy_loam: "sandy-loam",
    Soil.loam: "loam",
    Soil.clay: "clay",
    Soil.peat: "peat",
    Soil.rock: "rock",
    Soil.ice: "ice",
}
