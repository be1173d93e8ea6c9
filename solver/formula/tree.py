"""The tree that every formula becomes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from solver.units import Unit

PI = "pi"
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")


@dataclass(frozen=True)
class Number:
    """A number as written, with its unit if it has one."""

    value: float
    unit: Unit | None = None


@dataclass(frozen=True)
class Word:
    text: str


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Apply:
    """An operator (`+`, `neg`, `<=`, `and`, `if`, ...) or a function, applied to its arguments."""

    operator: str
    arguments: tuple["Tree", ...]

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset().union(*map(names_in, self.arguments))

    @cached_property
    def operators(self) -> frozenset[str]:
        return frozenset([self.operator]).union(*(each.operators for each in self.arguments if isinstance(each, Apply)))

    def __hash__(self) -> int:
        """Trees are the keys of caches, and hashing one afresh would walk all of it."""
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.operator, self.arguments))


Tree: TypeAlias = Number | Word | Name | Apply


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    if isinstance(tree, Apply):
        for argument in tree.arguments:
            yield from walk(argument)


def names_in(tree: Tree) -> frozenset[str]:
    if isinstance(tree, Apply):
        return tree.names
    return frozenset([tree.name] if isinstance(tree, Name) and tree.name != PI else [])


def substitute(tree: Tree, replacements: Mapping[str, Tree]) -> Tree:
    if isinstance(tree, Name):
        return replacements.get(tree.name, tree)
    if isinstance(tree, Apply):
        return Apply(tree.operator, tuple(substitute(argument, replacements) for argument in tree.arguments))
    return tree
