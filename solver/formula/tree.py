"""The tree that every formula becomes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias

from solver.units import Unit

PI = "pi"
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
_NOTHING = frozenset[str]()


@dataclass(frozen=True, slots=True)
class Number:
    """A number as written, with its unit if it has one."""

    value: float
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Word:
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Apply:
    """An operator (`+`, `neg`, `<=`, `and`, `if`, ...) or a function, applied to its arguments."""

    operator: str
    arguments: tuple["Tree", ...]
    names: frozenset[str] = field(init=False, compare=False, repr=False)
    operators: frozenset[str] = field(init=False, compare=False, repr=False)
    _hash: int = field(init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        """Trees are the keys of caches, so what would take a walk over one is worked out as it is built."""
        within = [each.operators for each in self.arguments if isinstance(each, Apply)]
        object.__setattr__(self, "names", _union(*map(names_in, self.arguments)))
        object.__setattr__(self, "operators", _union(_just(self.operator), *within))
        object.__setattr__(self, "_hash", hash((self.operator, self.arguments)))

    def __hash__(self) -> int:
        return self._hash


Tree: TypeAlias = Number | Word | Name | Apply


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    if isinstance(tree, Apply):
        for argument in tree.arguments:
            yield from walk(argument)


def names_in(tree: Tree) -> frozenset[str]:
    if isinstance(tree, Apply):
        return tree.names
    return _just(tree.name) if isinstance(tree, Name) and tree.name != PI else _NOTHING


def substitute(tree: Tree, replacements: Mapping[str, Tree]) -> Tree:
    if isinstance(tree, Name):
        return replacements.get(tree.name, tree)
    if isinstance(tree, Apply) and not tree.names.isdisjoint(replacements):
        return Apply(tree.operator, tuple(substitute(argument, replacements) for argument in tree.arguments))
    return tree


@lru_cache(maxsize=2048)
def _just(name: str) -> frozenset[str]:
    return frozenset([name])


@lru_cache(maxsize=2048)
def _union(*sets: frozenset[str]) -> frozenset[str]:
    """The bank's trees share these sets, which would otherwise take more memory than the trees."""
    whole = _NOTHING.union(*sets)
    return next((each for each in sets if each == whole), whole)
