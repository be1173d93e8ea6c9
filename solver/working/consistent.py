"""Consistent units: those in which a formula's numbers can go straight into a calculator."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from solver.formula.evaluate import Formula, Values
from solver.formula.tree import Apply, Name, Number, Tree, names_in, walk
from solver.problem import Problem
from solver.units import PLAIN, Unit, product, unit
from solver.variable import Variable

_SI = "m m^2 m^3 m^4 kg s N Pa N*m W m/s m/s^2 m/s^3 N/m Pa*s kg/m^3 kg/m kg*m^2 kg/s m^3/s J/(kg*K) W/(m^2*K) W/K"
# Engineers keep to newtons and millimetres where they can, and to minutes where only time and turns matter.
_SYSTEMS = ("mm mm^2 mm^3 mm^4 N MPa N*mm N/mm", "min 1/min", _SI)
_TRIGONOMETRY = ("sin", "cos", "tan")


@dataclass(frozen=True)
class ConsistentForm:
    """A step's formula with its literals converted, and the consistent unit of each name and of the result."""

    tree: Tree
    units: Mapping[str, Unit]
    result_unit: Unit
    bare: Formula
    shown_in: Mapping[str, Unit]

    def with_numbers_as_shown(self, values: Values) -> float:
        """What a calculator gives for the numbers in their own units, with nothing converted."""
        numbers = {name: shown.from_si(values[name]) for name, shown in self.shown_in.items()}
        return float(self.bare.evaluate(numbers))


@lru_cache(maxsize=4096)
def consistent_form(problem: Problem, name: str, tree: Tree) -> ConsistentForm:
    variables = problem.variables
    counterparts = _counterparts({variables[name].unit, *units_in(tree, variables)})
    angles = _angles_of_trigonometry(tree, variables)
    kept = angles | _temperatures_of_differences(tree, variables)
    own = {each: variables[each].unit for each in names_in(tree) if not variables[each].options}
    return ConsistentForm(
        _convert_literals(tree, counterparts),
        {each: written if each in kept else counterparts[written] for each, written in own.items()},
        counterparts[variables[name].unit],
        Formula(_convert_literals(tree, None)),
        own | dict.fromkeys(angles, unit("rad")),
    )


def units_in(tree: Tree, variables: Mapping[str, Variable]) -> list[Unit]:
    literals = [node.unit for node in walk(tree) if isinstance(node, Number) and node.unit]
    return [variables[name].unit for name in sorted(names_in(tree))] + literals


def _counterparts(units: set[Unit]) -> dict[Unit, Unit]:
    """For each of `units`, its counterpart in one system that covers them all."""
    # Newton millimetres would be a detour where there are joules, and minutes where there are seconds or only hours.
    names = {name for each in units for name, _ in each.factors}
    systems = _SYSTEMS[2:] if names & {"J", "kJ", "MJ"} else _SYSTEMS[::2] if "s" in names else _SYSTEMS
    if "h" in names and names <= {"h", "percent", "%"}:
        systems = ("h",)
    for system in systems:
        by_dimension = {member.dimension: member for member in map(unit, system.split())}
        if system == _SI or all(each.dimension in (PLAIN, *by_dimension) for each in units):
            break
    return {each: _counterpart(each, by_dimension.get(each.dimension), system == _SI) for each in units}


def _counterpart(original: Unit, member: Unit | None, in_seconds: bool) -> Unit:
    if original.dimension == PLAIN:
        return unit("rev" if original.turns else "rad" if original.angles else "")
    if in_seconds and original.printed == "Hz":
        return original
    if original.dimension == unit("rpm").dimension and original.angles:
        return unit(("rev/s" if in_seconds else "rpm") if original.turns else "rad/s")
    if in_seconds and abs(original.scale - 1) < 1e-9 and not original.offset:
        return original
    if "J" in original.printed and original.dimension == unit("J").dimension:
        return unit("J")
    bases = zip(("kg", "m", "s", "K"), original.dimension.powers, strict=True)
    return member or product((base, int(power)) for base, power in bases if power)


def _angles_of_trigonometry(tree: Tree, variables: Mapping[str, Variable]) -> set[str]:
    """Angles that appear only in sines, cosines and tangents, where a calculator takes degrees as they are."""
    calls = [node for node in walk(tree) if isinstance(node, Apply) and node.operator in _TRIGONOMETRY]
    inside = [node.name for call in calls for node in walk(call) if isinstance(node, Name)]
    everywhere = [node.name for node in walk(tree) if isinstance(node, Name)]
    angles = {name for name in inside if name in variables and variables[name].unit.printed == "°"}
    return {name for name in angles if inside.count(name) >= everywhere.count(name)}


def _temperatures_of_differences(tree: Tree, variables: Mapping[str, Variable]) -> set[str]:
    """If temperatures appear only as one less another, there is no call to put them in kelvins."""

    def is_in_celsius(node: Tree) -> bool:
        return isinstance(node, Name) and node.name in variables and variables[node.name].unit == unit("degC")

    differences = [node for node in walk(tree) if isinstance(node, Apply) and node.operator == "-"]
    paired = sum(2 for node in differences if all(map(is_in_celsius, node.arguments)))
    found = [node.name for node in walk(tree) if isinstance(node, Name) and is_in_celsius(node)]
    return set(found) if len(found) == paired else set()


def _convert_literals(tree: Tree, counterparts: Mapping[Unit, Unit] | None, keep_degrees: bool = False) -> Tree:
    """Quantities written in a formula, in their counterpart units; or with no counterparts, as bare numbers."""
    if isinstance(tree, Apply):
        keep_degrees |= tree.operator in _TRIGONOMETRY
        arguments = tuple(_convert_literals(each, counterparts, keep_degrees) for each in tree.arguments)
        return tree if arguments == tree.arguments else Apply(tree.operator, arguments)
    if not isinstance(tree, Number) or tree.unit is None or (keep_degrees and tree.unit.printed == "°"):
        return tree
    if counterparts is None:
        return Number(tree.value)
    converted = counterparts[tree.unit].from_si(tree.unit.to_si(tree.value))
    return Number(float(f"{converted:.6g}"), counterparts[tree.unit])
