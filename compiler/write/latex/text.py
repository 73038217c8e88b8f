"""Text for pdflatex: its special characters defused, and the characters that its fonts lack defined."""

import re
from collections.abc import Iterable

from ..pdf import unprintable

_ESCAPES = {
    **{character: "\\" + character for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u2009": r"\,",
    "\u00ad": "",
    "\u200b": "",
    "\u2060": "",
}
_SPECIAL = re.compile(f"[{re.escape(''.join(_ESCAPES))}]")
_LIGATURE = re.compile(r"([-<>,])(?=\1)|–(?=-)")
_LONG_WORD = 26  # characters; a longer word may break anywhere rather than cross a border


def _commands(characters: str, names: str) -> dict[str, str]:
    return {character: "\\" + name for character, name in zip(characters, names.split(), strict=True)}


MATH_SYMBOLS = {
    **_commands(
        "αβγδεϵζηθϑικλμνξπρστυφϕχψω",
        "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho sigma "
        "tau upsilon varphi phi chi psi omega",
    ),
    **_commands("ΓΔ∆ΘΛΞΠΣ∑ΥΦΨΩ", "Gamma Delta Delta Theta Lambda Xi Pi Sigma Sigma Upsilon Phi Psi Omega"),
    **_commands(
        "≤≥⩽⩾≠≈≡∼≪≫∞∂∫√∓⋅∙⌈⌉⌊⌋⌀∅∈∥⊥∠ℓ↔⇒∇",
        "le ge leqslant geqslant ne approx equiv sim ll gg infty partial int surd mp cdot bullet lceil rceil lfloor "
        "rfloor varnothing varnothing in parallel perp angle ell leftrightarrow Rightarrow nabla",
    ),
    **{greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)},
    "′": "{}'",
    "″": "{}''",
    "‴": "{}'''",
    "⁗": "{}''''",
}
_DEFINED = {
    **{character: rf"\ensuremath{{{command}}}" for character, command in MATH_SYMBOLS.items()},
    **{high: rf"\textsuperscript{{{low}}}" for high, low in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺", "0123456789+", strict=True)},
    "⁻": r"\textsuperscript{\textminus}",
    **{low: rf"\textsubscript{{{digit}}}" for digit, low in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **_commands("−‑‐", "textminus mbox{-} mbox{-}"),
    **_commands("ÐðÞþ", "UseTextSymbol{T1}\\DH UseTextSymbol{T1}\\dh UseTextSymbol{T1}\\TH UseTextSymbol{T1}\\th"),
}
# What LaTeX's own UTF-8 support sets in the T2A and TS1 encodings.
_NATIVE = frozenset(
    "".join(map(chr, (*range(0x20, 0x7F), *range(0xA1, 0x100), *range(0x400, 0x460))))
    + "ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŸŹźŻżŽž"
    + "ҐґҒғҖҗҘҙҚқҠҡҢңҪҫҮүҰұҲҳҶҷҺһӘәӢӣӨөӮӯ"
    + "–—‘’“”„†‡•…‰€№™℃←↑→↓\n"
)
CHARACTERS = _NATIVE | _DEFINED.keys()


def escaped(text: str) -> str:
    words = text.split(" ")
    if len(text) >= _LONG_WORD and any(len(word) >= _LONG_WORD for word in words):
        return " ".join(map(_breakable, words))
    return _escaped(text)


def definitions(sources: Iterable[str]) -> str:
    """The preamble's lines for the characters of the sources. Refuses a character that pdflatex cannot set."""
    used = sorted(set().union(*sources))
    if foreign := [character for character in used if character not in CHARACTERS]:
        raise unprintable(foreign[0])
    return "\n".join(
        rf"\character{{{ord(character):04X}}}{{{_DEFINED[character]}}}" for character in used if character in _DEFINED
    )


def _escaped(text: str) -> str:
    return _LIGATURE.sub(r"\g<0>{}", _SPECIAL.sub(lambda found: _ESCAPES[found[0]], text))


def _breakable(word: str) -> str:
    if max(map(len, word.split("\u00a0"))) < _LONG_WORD:
        return _escaped(word)
    return r"\wrap{}".join(_escaped(word[start : start + 3]) for start in range(0, len(word), 3))
