"""Symbols that the checklists share with the calculations."""

from calcnote.calculations.core import Symbol
from calcnote.calculations.core.units import kN, m

l_p = Symbol("l_p", m, "длина шпунтовой сваи", "length of the pile")
P = Symbol("P", kN / m, "разрывное усилие замка", "rupture force of the lock")
