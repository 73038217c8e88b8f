"""A column of soil layers, top down, each typed in full or taken from the family's catalogue of soils."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Generic, Self, TypeVar

from pydantic import PrivateAttr, model_validator

from calcnote.calculations.core import (
    Amount,
    Calculation,
    Input,
    Rows,
    Text,
    bad_value,
    entry,
    joined,
    neutral,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.inputs import fields_of
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.units import m
from calcnote.calculations.soils import Soil

from . import symbols as s

_TOUCHING = 1e-9
_MOST_PARTS = 500


class AnySoil(Input):
    """For the kinds that need a soil's properties but not its type."""

    soil: Soil | None = entry("вид грунта", "soil type", None)
    name: str | None = entry("наименование", "name", None)

    _left_out: frozenset[str] = PrivateAttr(frozenset())

    @model_validator(mode="wrap")
    @classmethod
    def _leave_out(cls, raw: object, validate: Callable[[object], Self]) -> Self:
        """One borehole serves every kind, so the keys that only other kinds read are left out, and remembered."""
        if not isinstance(raw, dict) or not (others := raw.keys() - fields_of(cls).keys()):
            return validate(raw)
        others &= _names_of_keys().keys()
        soil = validate({key: value for key, value in raw.items() if key not in others})
        soil._left_out = frozenset(key for key in others if raw[key] is not None)
        return soil


class NamedSoil(AnySoil):
    soil: Soil = entry("вид грунта", "soil type")


class Extent(AnySoil):
    """Only the last layer may be endless, with neither a thickness nor a bottom."""

    thickness: float | None = quantity(s.thickness, None, usual=(0.05, 100))
    bottom: float | None = quantity(s.bottom, None, usual=(0.05, 150))


class LayerExtent(NamedSoil, Extent):
    pass


_Soil = TypeVar("_Soil", bound=AnySoil)
_Layer = TypeVar("_Layer", bound=Extent, covariant=True)


@dataclass(frozen=True, slots=True)
class Stretch(Generic[_Layer]):
    """A layer, or a part of it, between two depths."""

    index: int
    layer: _Layer
    top: float
    bottom: float
    path: KeyPath

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def label(self) -> Text:
        name = self.layer.name or self.layer.soil or Text("грунт", "soil")
        return neutral("{number} — {name}", number=self.index + 1, name=name)

    def row_in(self, rows: Rows) -> Calculation:
        """A new row that holds the layer's values and the thickness of this stretch."""
        row = rows.add(self.label)
        row.given(self.layer, *self.path)
        row.put({s.h_i: self.thickness})
        return row

    def between(self, top: float, bottom: float) -> Self:
        return type(self)(self.index, self.layer, max(top, self.top), min(bottom, self.bottom), self.path)

    def parts(self, thickest: float) -> list[Self]:
        """Equal parts, as few as `thickest` allows."""
        if self.thickness > _MOST_PARTS * thickest:
            message = Text(
                "слой делится более чем на {count} участков толщиной до {size}; ограничьте его мощность",
                "the layer makes over {count} slices of at most {size}; limit its thickness",
            )
            raise out_of_range(message(count=_MOST_PARTS, size=Amount(thickest, m)), None, *self.path)
        count = max(1, math.ceil(self.thickness / thickest - _TOUCHING))
        step = self.thickness / count
        return [self.between(self.top + step * number, self.top + step * (number + 1)) for number in range(count)]


class Column(Input, Generic[_Soil, _Layer]):
    layers: list[_Layer] = entry("слои грунта сверху вниз", "soil layers, top down")
    soils: dict[str, _Soil] | None = entry("каталог грунтов (ИГЭ)", "catalogue of soils", None, printed=False)

    @classmethod
    def accept(cls, raw: object) -> object:
        """Fills each layer from the catalogue entry that it names; its own keys win. Other entries are left out."""
        if not (isinstance(raw, dict) and isinstance(raw.get("layers"), list) and isinstance(raw.get("soils"), dict)):
            return raw
        layers = raw["layers"]
        named = {str(layer.get("soil")) for layer in layers if isinstance(layer, dict)}
        catalogue = {str(key): soil for key, soil in raw["soils"].items() if str(key) in named}
        return {**raw, "soils": catalogue, "layers": [filled_from(catalogue, layer) for layer in layers]}

    @property
    def path(self) -> KeyPath:
        """Of the mapping that holds `layers`."""
        return ()

    def verify(self) -> None:
        if not self.strata():
            raise bad_value(Text("нужен хотя бы один слой", "give at least one layer"), *self.path, "layers")

    def strata(self, top: float = 0, bottom: float = math.inf) -> list[Stretch[_Layer]]:
        """The stretches of the layers between two depths."""
        strata, reached = [], 0.0
        for index, layer in enumerate(self.layers):
            path = (*self.path, "layers", index)
            end = _bottom_of(layer, path, reached, last=index == len(self.layers) - 1)
            start, finish = max(top, reached), min(bottom, end)
            if finish - start > _TOUCHING:
                strata.append(Stretch(index, layer, start, finish, path))
            reached = end
        return strata


def filled_from(catalogue: dict[str, object], layer: object) -> object:
    if not isinstance(layer, dict) or not isinstance(soil := catalogue.get(str(layer.get("soil"))), dict):
        return layer
    own = {key: value for key, value in layer.items() if key != "soil" and value is not None}
    return {"name": str(layer["soil"]), **soil, **own}


def warn_of_unread(calc: Calculation, strata: Iterable[Stretch[Extent]], *keys: str) -> None:
    """`keys` are those that the kind leaves out, although an engineer would expect them to count."""
    unread = Text(
        "Слой {layer}: этот метод не учитывает часть заданных характеристик ({names}).",
        "Layer {layer}: this method does not use some of the given properties ({names}).",
    )
    for stratum in strata:
        if names := [_names_of_keys()[key] for key in keys if key in stratum.layer._left_out]:
            calc.warn(unread(layer=stratum.label, names=joined("; ", *names)))


@cache
def _names_of_keys() -> dict[str, Text]:
    """Every key that some kind of the family reads of a soil."""
    # Imported here because the descriptions are built on this module.
    from .layers import CompressibleSoil, SoilDescription, SubgradeSoil
    from .thermal.soil import CreepingSoil, DraggingSoil, ThawingSoil

    models = SoilDescription, CompressibleSoil, SubgradeSoil, ThawingSoil, DraggingSoil, CreepingSoil
    return {key: field.spec.name for model in reversed(models) for key, field in fields_of(model).items()}


def _bottom_of(layer: Extent, path: KeyPath, top: float, last: bool) -> float:
    if layer.thickness is not None and layer.bottom is not None:
        raise bad_value(Text("задайте либо thickness, либо bottom", "give either thickness or bottom"), *path, "bottom")
    if layer.thickness is not None:
        return top + layer.thickness
    if layer.bottom is None and last:
        return math.inf
    bottom: float = layer.need("bottom", *path)
    if bottom <= top:
        message = Text(
            "подошва слоя должна лежать ниже подошвы предыдущего", "the bottom must lie below that of the layer above"
        )
        raise bad_value(message, *path, "bottom")
    return bottom
