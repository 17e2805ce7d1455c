"""A rough model of moves and loans, which foresees most of rustc's errors as a program is written.

rustc looks ahead from an access, to see whether a loan is used again. A writer cannot, so the model
turns the rule around: an access *breaks* the loans it conflicts with, and the fault is to use a
value that holds a broken loan. It is rough in that a variable has one set of loans for all its
fields, and in that it follows a loop only twice.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum

from .places import (
    ANY_ELEMENT, GUARDED, IN_VECTOR, THROUGH_SHARED, Path, Place, Variable, is_indirect, overlap
)

# The name of the fault that has no code: "lifetime may not live long enough".
LIFETIME = "lifetime"


class Access(IntEnum):
    """What is done to a place, from the mildest to the most demanding."""

    COPY = 0
    SHARE = 1
    WRITE = 2
    LEND_MUTABLY = 3
    MOVE = 4


@dataclass(eq=False)
class Loan:
    place: Place
    mutable: bool
    by_closure: bool

    @property
    def is_unique(self) -> bool:
        """A closure that writes through a variable without `mut` has error codes of its own."""
        return self.by_closure and self.mutable and not self.place.root.mutable


# What a value depends on: loans, and the lifetimes of parameters, by name.
Holds = frozenset[Loan | str]
NOTHING: Holds = frozenset()


@dataclass
class State:
    """What is known at one point of the program."""

    holds: dict[Variable, Holds] = field(default_factory=dict)
    # The parts without a value, each with the code for using it.
    empty: frozenset[tuple[Variable, Path, str]] = frozenset()
    never_assigned: frozenset[Variable] = frozenset()
    intact: tuple[Loan, ...] = ()
    # The loans that must not be used again, each with the code for doing so.
    broken: dict[Loan, str] = field(default_factory=dict)

    def copy(self) -> "State":
        return State(
            dict(self.holds), self.empty, self.never_assigned, self.intact, dict(self.broken)
        )

    def join(self, other: "State") -> "State":
        """What is known where two paths meet."""
        holds = {key: held | other.holds.get(key, NOTHING) for key, held in self.holds.items()}
        return State(
            other.holds | holds,
            self.empty | other.empty,
            self.never_assigned & other.never_assigned,
            tuple(dict.fromkeys(self.intact + other.intact)),
            other.broken | self.broken,
        )


def conflict(loan: Loan, access: Access, unique: bool) -> str:
    """The code for an access to a place that `loan` covers, or "" if they can live together."""
    if access == Access.MOVE:
        return "E0505"
    if access == Access.WRITE:
        return "E0506"
    if access == Access.COPY:
        return "E0503" if loan.mutable else ""
    if unique:
        return "E0524" if loan.is_unique else "E0500"
    if loan.is_unique:
        return "E0501"
    if access == Access.SHARE:
        return "E0502" if loan.mutable else ""
    return "E0499" if loan.mutable else "E0502"


class Model:
    """Is told each thing that the program does, and calls `fault` with the code it foresees."""

    def __init__(self, fault: Callable[[str], None]) -> None:
        self.fault = fault
        self.state = State()
        # Every access so far. It shows what a closure captures and what a loop does again.
        self.history: tuple[tuple[Place, Access], ...] = ()

    def declare(self, variable: Variable, holds: Holds | None) -> None:
        """A new variable, whose value is still to come if `holds` is None."""
        self.state.holds[variable] = holds or NOTHING
        if holds is None:
            self.state.empty |= {(variable, (), "E0381")}
            self.state.never_assigned |= {variable}

    def held_by(self, variable: Variable) -> Holds:
        return self.state.holds.get(variable, NOTHING)

    def unusable(self) -> set[Variable]:
        """The variables that lack a part, or hold a broken loan."""
        broken = self.state.broken.keys()
        stale = {key for key, held in self.state.holds.items() if not broken.isdisjoint(held)}
        return stale | {variable for variable, _, _ in self.state.empty}

    def use(self, holds: Holds) -> None:
        broken = self.state.broken
        codes = [broken[loan] for loan in holds if isinstance(loan, Loan) and loan in broken]
        if codes:
            self.fault(min(codes))

    def take(self, place: Place) -> Holds:
        """Copy or move the value out of a place."""
        self.access(place, Access.COPY if place.type.is_copy else Access.MOVE)
        if not place.type.is_copy:
            self.state.empty |= {(place.root, place.path, "E0382")}
        return self.held_by(place.root) if place.type.can_borrow else NOTHING

    def borrow(self, place: Place, mutable: bool = False, by_closure: bool = False) -> Holds:
        loan = Loan(place.cut_before(IN_VECTOR), mutable, by_closure)
        self.access(place, Access.LEND_MUTABLY if mutable else Access.SHARE, loan.is_unique)
        # What lies behind a shared reference stays as it is, whatever befalls the reference.
        if THROUGH_SHARED in place.path:
            return self.held_by(place.root)
        self.state.intact += (loan,)
        return self.held_by(place.root) | {loan}

    def assign(self, place: Place, holds: Holds) -> None:
        self.access(place, Access.WRITE)
        self.state.never_assigned -= {place.root}
        if not place.path:
            self.state.holds[place.root] = holds
        elif holds:
            self.state.holds[place.root] = self.held_by(place.root) | holds
            if place.is_indirect:
                self.store_through(self.held_by(place.root), holds)

    def store_through(self, pointer: Holds, holds: Holds) -> None:
        """Whatever a mutable reference may point at now depends on `holds` too."""
        for loan in pointer:
            if isinstance(loan, Loan) and loan.mutable and loan.place.type.can_borrow:
                root = loan.place.root
                self.state.holds[root] = self.held_by(root) | holds

    def end(self, variable: Variable) -> None:
        """A variable goes out of scope, or a temporary's statement is over."""
        if variable.type.is_used_by_drop and (variable, (), "E0382") not in self.state.empty:
            self.use(self.held_by(variable))
        for loan in self.state.intact:
            if loan.place.root is variable and not loan.place.is_indirect:
                self.state.broken.setdefault(loan, "E0597" if variable.name else "E0716")
        self.state.holds.pop(variable, None)

    def foresee_drops(self) -> None:
        """What may have a destructor, as an `impl` result may, is used again unless it is moved."""
        for variable, holds in self.state.holds.items():
            has_destructor = variable.type.origin == "opaque" or variable.type.is_used_by_drop
            if has_destructor and (variable, (), "E0382") not in self.state.empty:
                self.use(holds)
                self.state.holds[variable] = holds.difference(self.state.broken)

    def repeat(self, start: int, first_local: int) -> None:
        """Go through a loop's body again: the history from `start`, less the body's variables."""
        state, history = self.state, self.history
        self.state = state.copy()
        for place, access in history[start:]:
            if place.root.serial < first_local:
                self.access(place, access)
                if access == Access.WRITE and not place.path:
                    self.state.holds[place.root] = NOTHING
        self.state, self.history = state, history

    def access(self, place: Place, access: Access, unique: bool = False) -> None:
        if IN_VECTOR in place.path:
            if access == Access.MOVE:
                self.fault("E0507")
            # Indexing is a call, which borrows the whole vector.
            place = place.cut_before(IN_VECTOR)
            access = Access.LEND_MUTABLY if access >= Access.WRITE else Access.SHARE
        self.history += ((place, access),)
        self.check_permission(place, access)
        self.check_filled(place, access)
        if access != Access.WRITE or place.is_indirect:
            self.use(self.held_by(place.root))
        self.break_loans(place, access, unique)

    def check_permission(self, place: Place, access: Access) -> None:
        if access == Access.MOVE:
            if place.is_indirect:
                self.fault("E0507")
            elif ANY_ELEMENT in place.path:
                self.fault("E0508")
            elif any(step.startswith(GUARDED) for step in place.path):
                self.fault("E0509")
        elif access >= Access.WRITE and not place.is_mutable:
            if access == Access.LEND_MUTABLY:
                self.fault("E0596")
            elif place.path:
                self.fault("E0594")
            elif place.root not in self.state.never_assigned:
                self.fault("E0384")

    def check_filled(self, place: Place, access: Access) -> None:
        gaps = {
            (root, path, code)
            for root, path, code in self.state.empty
            if root is place.root and overlap(path, place.path)
        }
        if access == Access.WRITE and ANY_ELEMENT not in place.path:
            filled = {gap for gap in gaps if len(gap[1]) >= len(place.path)}
            self.state.empty -= filled
            gaps -= filled
        if gaps:
            self.fault(min(code for _, _, code in gaps))

    def break_loans(self, place: Place, access: Access, unique: bool) -> None:
        for loan in self.state.intact:
            if loan.place.root is not place.root or not overlap(loan.place.path, place.path):
                continue
            if access == Access.WRITE and is_indirect(loan.place.path[len(place.path):]):
                # The reference now points elsewhere, so it can no longer disturb the loan.
                self.state.intact = tuple(kept for kept in self.state.intact if kept is not loan)
            elif code := conflict(loan, access, unique):
                self.state.broken.setdefault(loan, code)
