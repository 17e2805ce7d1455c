"""Sequences of statements, blocks, branches, loops and jumps.

Every loop counts its rounds in a variable that the model does not know, and so nothing else changes
it. Every jump is under a condition, so there is no dead code.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from . import calls, constants, data, drop_order, expressions, indices, matching, reads
from . import statements as simple
from .ownership import Loan
from .places import Variable
from .rust_types import INT, STRING, TRAITS, Type, reference
from .writer import DeadEnd, Jump, Loop, Value, Writer, binding, braces

DEEPEST_STATEMENT = 4


# Sequences


def optional(w: Writer, form: Callable[[], str]) -> str:
    """The statement that `form` writes, or "" if it cannot."""
    def whole_statement() -> str:
        with w.full_expression():
            text = form()
        w.model.foresee_drops()
        return text

    w.last_slip = ""
    text = w.attempt(whole_statement) or ""
    w.last_slip = ""
    return text


def statements(w: Writer, count: int) -> list[str]:
    if w.context.depth > DEEPEST_STATEMENT:
        return []
    return list(filter(None, (optional(w, lambda: statement(w)) for _ in range(count))))


def statement(w: Writer) -> str:
    room = expressions.nesting(w) ** 2 / max(w.context.depth, 1)
    # Inside a block, changing what is outside tells more than declaring what nothing will use.
    fresh = 1 if w.context.depth <= 1 else 0.4
    return w.one_of(
        (4 * fresh, lambda: simple.let_value(w, w.data_type())),
        (6 * fresh, lambda: simple.let_borrow(w)),
        (2 * fresh, lambda: simple.let_taken(w)),
        (2 * fresh, lambda: simple.let_pattern(w)),
        (2 * fresh * w.has_function_values, lambda: simple.let_function(w)),
        (7 * room * w.has_closures, lambda: simple.let_closure(w)),
        (0.7 * room * w.has_closures, lambda: simple.let_inferred_closure(w)),
        (room * w.has_closures, lambda: simple.let_keeping_closure(w)),
        (4, lambda: simple.assign_any(w)),
        (2, lambda: simple.refill(w)),
        (3, lambda: simple.update_integer(w)),
        (4, lambda: simple.update_string(w)),
        (1, lambda: simple.swap(w)),
        (1.5, lambda: simple.drop(w)),
        (6, lambda: simple.call_function(w)),
        (3, lambda: simple.call_variable(w, w.place(lambda place: place.type.is_callable))),
        (3, lambda: simple.show_any(w)),
        (12 * room, lambda: contention(w)),
        (2 * room * w.has_closures, lambda: contention_through_reference(w)),
        (4 * room * w.has_closures, lambda: closure_as_argument(w)),
        (1 if w.context.depth == 0 else 4, lambda: simple.pass_on(w)),
        (1.5 * room, lambda: deferred(w)),
        (0.7 * room, lambda: body(w)),
        (2.5 * room, lambda: branch(w)),
        (3 * room, lambda: loop(w)),
        (5 if w.context.loops else 0.7 * room, lambda: jump(w)),
        (30 * room * w.has_indices, lambda: indices.statement(w)),
        (20 * room * w.has_constants, lambda: constants.statement(w)),
        *(reads.statement_forms(w, room) if w.has_alternatives else []),
        *(drop_order.statement_forms(w, room) if w.has_drop_order else []),
        *(data.statement_forms(w, room) + matching.statement_forms(w, room) if w.has_data else []),
    )


def contention(w: Writer, among: int = 4) -> str:
    """Do something to a variable that is lent, then use the borrower: the border lies just here.

    The loan is one of the latest `among`.
    """
    unusable = w.model.unusable()
    borrower, loan = w.pick([
        (variable, loan)
        for variable in w.scope if variable not in unusable
        for loan in w.model.state.intact
        if loan in w.model.held_by(variable) and loan.place.root in w.scope
    ][-among:])
    lines = [optional(w, lambda: disturb(w, loan)), optional(w, lambda: simple.use(w, borrower))]
    return "\n".join(filter(None, lines))


def disturb(w: Writer, loan: Loan) -> str:
    with w.within(replace(w.deeper(), focus=loan.place.root)):
        if w.has_closures and w.chance(0.5 if loan.place.is_indirect else 0.1):
            return simple.let_writing_closure(w, loan.place.root)
        return statement(w)


def contention_through_reference(w: Writer) -> str:
    """What a `&mut` points at is lent to a closure or to a variable, and then contended for."""
    place = w.place(lambda place: place.is_mutable and place.type in w.owned_types)
    lent = expressions.borrowed(w, place, True, expressions.INFERRED)
    lines = [simple.let(w, reference(place.type, True), lent)]
    pointer = w.scope[-1]
    with w.within(replace(w.context, focus=pointer)):
        by_closure = w.chance(0.6)
        lines.append(simple.let_writing_closure(w, pointer) if by_closure else simple.let_borrow(w))
    return "\n".join([*lines, contention(w, among=1)]).strip()


def closure_as_argument(w: Writer) -> str:
    """A closure that gets its trait from its body alone, and then meets a function's bound."""
    function, shape = w.pick([
        (function, type.parts)
        for function in w.functions
        for type, _ in function.parameters if type.kind in TRAITS
    ])
    value, type = calls.closure(w, shape)
    declaration = simple.let(w, type, value)
    with w.within(replace(w.context, focus=w.scope[-1])):
        call = simple.keep(w, function.result.type, calls.call_function(w, function))
    return f"{declaration}\n{call}"


def farewell(w: Writer, variables: tuple[Variable, ...], share: float) -> list[str]:
    """Use some of the variables a last time, so that what they hold shows in the output."""
    unusable = w.model.unusable()
    chosen = [each for each in reversed(variables) if each not in unusable and w.chance(share)]
    lines = [
        optional(w, partial(simple.use, w, each)) for each in chosen if each.type.is_callable
    ]
    # Those that own their value come last, since reading them ends their mutable loans.
    for borrows in (True, False):
        unusable = w.model.unusable()
        places = [
            each.whole for each in chosen
            if simple.is_data(each.whole) and each.type.can_borrow == borrows
            and each not in unusable
        ]
        for start in range(0, len(places), 3):
            lines.append(optional(w, partial(simple.show, w, places[start:start + 3])))
    return lines


def body(w: Writer, ending: Callable[[], str] = str) -> str:
    """A block of a few statements, and then what `ending` writes."""
    outer = len(w.scope)
    with w.block():
        lines = statements(w, w.pick((1, 1, 2, 3) if ending is str else (0, 0, 1, 2)))
        lines += farewell(w, w.scope[outer:], 0.6)
        with w.full_expression():
            lines.append(ending())
    return braces(lines)


# Branches


def if_else(w: Writer, then: Callable[[], str], otherwise: Callable[[], str] | None) -> str:
    text = f"if {expressions.condition(w)} "
    before = w.model.state.copy()
    text += then()
    after_then, w.model.state = w.model.state, before
    if otherwise:
        text += f" else {otherwise()}"
    w.model.state = w.model.state.join(after_then)
    return text


def branch(w: Writer) -> str:
    arm = partial(body, w)
    return if_else(w, arm, arm if w.chance(0.5) else None)


def deferred(w: Writer) -> str:
    """A variable without a value, which gets one in a block, on both paths or on one."""
    variable = w.declare(w.data_type(), None, w.chance(0.4))
    scope, w.scope = w.scope, w.scope[:-1]
    arm = partial(body, w, lambda: simple.assign(w, variable.whole))
    filling = w.one_of(
        (2, arm),
        (3, lambda: if_else(w, arm, arm)),
        (1, lambda: if_else(w, arm, None)),
        (1, str),
    )
    w.scope = scope
    use = optional(w, lambda: simple.use(w, variable)) if w.chance(0.5) else ""
    lines = [f"let {binding(variable)}: {variable.type.spell()};", filling, use]
    return "\n".join(filter(None, lines))


def if_value(w: Writer, type: Type, site: expressions.Site) -> Value:
    arms: list[Value] = []

    def arm() -> str:
        with w.full_expression():
            arms.append(expressions.value(w, type, site))
        return f"{{ {arms[-1].text} }}"

    text = if_else(w, arm, arm)
    return Value(text, arms[0].holds | arms[1].holds, is_loose=True)


def block_value(w: Writer, type: Type, site: expressions.Site) -> Value:
    with w.block():
        lines = statements(w, w.pick((1, 1, 2)))
        with w.full_expression():
            tail = expressions.value(w, type, site)
    w.model.use(tail.holds)
    return Value(braces([*lines, tail.text]), tail.holds, is_loose=True)


# Loops and jumps


def loop(w: Writer) -> str:
    counter, rounds = w.name("i"), w.pick((2, 2, 3))
    setup, step = f"let mut {counter} = 0;\n", f"{counter} += 1;"
    roll = w.dice.random()
    if roll < 0.2:
        return setup + rounds_of(w, Value(f"while {counter} < {rounds}"), [step])
    if roll < 0.4:
        stop = f"if {counter} > {rounds} {braces(['break;'])}"
        return setup + rounds_of(w, Value("loop"), [step, stop])
    if roll < 0.55:
        place = w.place_of(STRING)
        head = f"for {counter} in {place.receiver}.chars().take({rounds})"
        return rounds_of(w, Value(head, w.model.borrow(place)), [f'print!("{{{counter}}}");'])
    return rounds_of(w, Value(f"for {counter} in 0..{rounds}"), [], Value(counter))


def rounds_of(
    w: Writer, head: Value, lines: list[str], item: Value | None = None, item_type: Type = INT
) -> str:
    """A loop whose body starts with `lines`. What `head` holds is used before each round."""
    this = Loop(w.name("'l"), len(w.scope))
    skipped, start, first_local = w.model.state.copy(), len(w.model.history), w.serial + 1
    with w.within(replace(w.context, loops=(*w.context.loops, this))), w.block():
        if item:
            lines.append(simple.let(w, item_type, item))
        lines += statements(w, w.pick((2, 3, 4)))
        lines += farewell(w, w.scope[this.outer_variables:], 0.5)
        lines.append(optional(w, lambda: simple.refill(w)))
    arrive(w, "continue", this)
    w.model.use(head.holds)
    w.model.repeat(start, first_local)
    w.model.state = w.model.state.join(skipped)
    arrive(w, "break", this)
    text = f"{head.text} {braces(lines)}"
    return f"{this.label}: {text}" if f"{this.label};" in text else text


def arrive(w: Writer, keyword: str, target: Loop) -> None:
    """Here land the jumps of one kind that name `target`."""
    landing = [jump for jump in w.jumps if (jump.keyword, jump.label) == (keyword, target.label)]
    for each in landing:
        w.model.state = w.model.state.join(each.state)
    w.jumps = tuple(jump for jump in w.jumps if jump not in landing)


def jump(w: Writer) -> str:
    """An `if` that ends in a jump. What it moves or breaks is not lost to the code after it."""
    test = expressions.condition(w)
    before = w.model.state.copy()
    text = body(w, partial(leave_loop if w.context.loops and w.chance(0.85) else leave_function, w))
    w.model.state = before
    return f"if {test} {text}"


def leave_loop(w: Writer) -> str:
    keyword, target = w.pick(("break", "continue")), w.pick(w.context.loops)
    for variable in reversed(w.scope[target.outer_variables:]):
        w.model.end(variable)
    w.jumps += (Jump(keyword, target.label, w.model.state.copy()),)
    if target == w.context.loops[-1] and w.chance(0.8):
        return f"{keyword};"
    return f"{keyword} {target.label};"


def leave_function(w: Writer) -> str:
    if not w.context.result:
        raise DeadEnd
    return f"return {w.context.result().text}".strip() + ";"
