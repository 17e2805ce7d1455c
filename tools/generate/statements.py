"""The statements without blocks: declarations, assignments, calls and printing."""

from dataclasses import replace

from . import calls, expressions
from .ownership import NOTHING, Holds
from .places import IN_VECTOR, Place, Variable
from .rust_types import INT, SHAPES, STATIC, STR, STRING, UNIT, Type, reference
from .writer import DeadEnd, Value, Writer, binding, listed


def is_data(place: Place) -> bool:
    return not place.type.is_callable


# Declarations


def let(w: Writer, type: Type, value: Value, annotation: str = "") -> str:
    w.model.use(value.holds)
    variable = w.declare(type, value.holds)
    return f"let {binding(variable)}{annotation and ': '}{annotation} = {value.text};"


def let_value(w: Writer, type: Type) -> str:
    annotated = type.kind == "fn" or w.chance(0.35)
    value = expressions.value(w, type, expressions.Site(coerces=annotated, extends=True))
    if annotated and type.references == 1 and w.chance(0.1):
        w.require(value.holds, STATIC, "E0597")
        return let(w, type, value, type.spell(STATIC))
    return let(w, type, value, type.spell() if annotated else "")


def let_fresh(w: Writer, type: Type) -> str:
    """A mutable variable whose value owes nothing to the others."""
    value = expressions.fresh(w, type, expressions.Site(coerces=True, extends=True))
    return f"let {binding(w.declare(type, value.holds, True))}: {type.spell()} = {value.text};"


def let_borrow(w: Writer) -> str:
    mutable = w.chance(0.55)
    place = w.place(lambda place: is_data(place) and place.type.references < 2)
    type, annotated = reference(place.type, mutable), w.chance(0.2)
    value = expressions.borrowed(w, place, mutable, expressions.Site(coerces=annotated))
    return let(w, type, value, type.spell() if annotated else "")


def let_taken(w: Writer) -> str:
    place = w.place(lambda place: True)
    return let(w, place.type, expressions.taken_from(w, place))


def let_closure(w: Writer) -> str:
    # Shapes that some function asks for give the closure somewhere to go.
    wanted = [type.parts for each in w.functions for type, _ in each.parameters if type.is_callable]
    shape = w.pick(wanted if wanted and w.chance(0.5) else SHAPES)
    if w.chance(0.1):
        shape = (w.reference_type(),)
    value, type = calls.closure(w, shape)
    return let(w, type, value)


def let_inferred_closure(w: Writer) -> str:
    """A closure whose parameter has its type from the call that follows."""
    place, parameter = w.place_of(INT), w.name("x")
    mutates = w.chance(0.5)
    holds = w.model.borrow(place.cut_before("["), mutates, by_closure=True)
    if mutates:
        type = Type("FnMut", (INT, UNIT), "closure")
        body = f"{place.text} ^= {parameter}"
    else:
        type = Type("Fn", (INT, INT), "copy closure")
        body = f"if {parameter} > 9 {{ {parameter} }} else {{ {place.text} }}"
    declaration = let(w, type, Value(f"|{parameter}| {body}", holds))
    return f"{declaration}\n{call_variable(w, w.scope[-1].whole)}"


def let_writing_closure(w: Writer, variable: Variable) -> str:
    """A closure that changes a part of `variable`, or what that points at."""
    def change() -> str:
        with w.within(replace(w.context, focus=variable)):
            return w.one_of(
                (1, lambda: assign(w, w.place(lambda place: is_data(place) and place.is_mutable))),
                (1, lambda: update_integer(w)),
                (1, lambda: update_string(w)),
            )

    value, type = calls.closure(w, w.pick(((UNIT,), (INT, UNIT))), opening=change)
    return let(w, type, value)


def let_keeping_closure(w: Writer) -> str:
    """A closure that keeps a reference in a variable outside: its parameter, or something else."""
    target = w.place(lambda place: place.type.kind.startswith("&") and place.is_mutable)
    value, type = calls.closure(w, (target.type, UNIT), opening=lambda: assign(w, target))
    return let(w, type, value)


def let_function(w: Writer) -> str:
    function = w.pick(w.functions)
    type = function.as_value()
    if not type:
        raise DeadEnd
    if w.chance(0.4):
        return let(w, type, Value(function.name))
    return let_value(w, Type("fn", type.parts))


def let_pattern(w: Writer) -> str:
    place = w.place(lambda place: place.type.kind in ("tuple", "array"))
    return f"let {pattern(w, place, parts=True)} = {place.text};"


def pattern(w: Writer, place: Place, parts: bool) -> str:
    kind, types, _ = place.type
    if parts and kind in ("tuple", "array"):
        steps = [f"[{index}]" if kind == "array" else str(index) for index in range(len(types))]
        inner = ", ".join(
            pattern(w, place.part(step, type), w.chance(0.5)) for step, type in zip(steps, types)
        )
        return f"[{inner}]" if kind == "array" else f"({inner})"
    if w.chance(0.3):
        return "_"
    if w.chance(0.55):
        return binding(w.declare(place.type, w.model.take(place)))
    mutable = w.chance(0.5)
    variable = w.declare(reference(place.type, mutable), w.model.borrow(place, mutable), False)
    return f"ref {'mut ' * mutable}{variable.name}"


# Changes


def assign(w: Writer, place: Place) -> str:
    value = expressions.value(w, place.type, expressions.EXPECTED)
    w.model.use(value.holds)
    expressions.store(w, place, value.holds)
    return f"{place.text} = {value.text};"


def assign_any(w: Writer) -> str:
    return assign(w, w.place(lambda place: is_data(place) or place.type.kind == "fn"))


def pass_on(w: Writer) -> str:
    """Store a reference in another variable, which may live longer than the referent."""
    source = w.place(lambda place: place.type.references > 0)
    target = w.place(lambda place: place.type == source.type and place.root is not source.root)
    expressions.store(w, target, w.model.take(source))
    return f"{target.text} = {source.text};"


def refill(w: Writer) -> str:
    """Give a new value to a variable that has lost its own, or never had one."""
    unusable = w.model.unusable()
    return assign(w, w.pick([v.whole for v in w.scope if v in unusable and is_data(v.whole)]))


def update_integer(w: Writer) -> str:
    amount = expressions.value(w, INT)
    place = w.place_of(INT)
    w.model.take(place)
    w.model.assign(place, NOTHING)
    if amount.text.isdigit():
        return f"{place.text} += {amount.text};"
    return f"{place.text} ^= {amount.text};"


def update_string(w: Writer) -> str:
    """A borrow in two phases: while the argument is worked out, the receiver may still be read."""
    place = w.place_of(STRING)
    reserved = reserve(w, place)

    def measured(call: str) -> Value:
        w.model.borrow(place)
        return Value(call.format(f"{place.receiver}.len()"))

    call = w.one_of(
        (3, lambda: Value(f"push('{w.pick('xyz')}')")),
        (1, lambda: measured("truncate({} / 2)")),
        (1, lambda: measured("push_str(&{}.to_string())")),
        (4, lambda: push_str(w)),
    )
    w.model.use(reserved)
    w.model.borrow(place, True)
    w.model.use(call.holds)
    return f"{place.receiver}.{call.text};"


def reserve(w: Writer, receiver: Place) -> Holds:
    """The first phase of a borrow. A vector's element has none, since indexing it is a call."""
    return w.model.borrow(receiver, IN_VECTOR in receiver.path)


def push_str(w: Writer) -> Value:
    text = expressions.value(w, STR, expressions.EXPECTED)
    return Value(f"push_str({text.text})", text.holds)


def swap(w: Writer) -> str:
    first = w.place(is_data)
    lent = w.model.borrow(first, True)
    second = w.place_of(first.type)
    w.model.use(lent | w.model.borrow(second, True))
    if first.type.can_borrow:
        both = w.model.held_by(first.root) | w.model.held_by(second.root)
        expressions.store(w, first, both)
        expressions.store(w, second, both)
    return f"std::mem::swap(&mut {first.text}, &mut {second.text});"


def drop(w: Writer) -> str:
    place = w.place(lambda place: not place.type.is_copy)
    if w.chance(0.15):
        return f"let _ = {place.text};"  # moves nothing
    w.model.take(place)
    return f"drop({place.text});"


# Calls and printing


def keep(w: Writer, type: Type, call: Value) -> str:
    """A statement that binds or prints what a call gives."""
    if type == UNIT:
        return f"{call.text};"
    if type.is_callable or w.chance(0.8 if type.can_borrow else 0.3):
        return let(w, type, call)
    return f'println!("{{:?}}", {call.text});'


def call_function(w: Writer) -> str:
    function = w.pick(w.functions)
    return keep(w, function.result.type, calls.call_function(w, function))


def call_variable(w: Writer, callee: Place) -> str:
    return keep(w, callee.type.parts[-1], calls.call_value(w, callee))


def call_new_closure(w: Writer, types: list[Type]) -> str:
    """A closure with parameters of some of these types, and a call of it."""
    shape = (*(w.pick(types) for _ in range(w.pick((1, 2, 2, 3)))), UNIT)
    value, type = calls.closure(w, shape)
    declaration = let(w, type, value)
    return f"{declaration}\n{call_variable(w, w.scope[-1].whole)}"


def show(w: Writer, places: list[Place]) -> str:
    lent: Holds = NOTHING.union(*[w.model.borrow(place) for place in places])
    w.model.use(lent)
    if all(not place.path for place in places) and w.chance(0.5):
        inline = " ".join(f"{{{place.text}:?}}" for place in places)
        return f'println!("{inline}");'
    template = '"' + " ".join(["{:?}"] * len(places)) + '"'
    passed = listed([Value(template), *(Value(place.text) for place in places)], w.chance(0.05))
    return f"println!({passed.text});"


def show_any(w: Writer) -> str:
    return show(w, [w.place(is_data) for _ in range(w.pick((1, 1, 2)))])


def use(w: Writer, variable: Variable) -> str:
    """Call or print a variable, which keeps its loans alive up to here."""
    if variable.type.is_callable:
        return call_variable(w, variable.whole)
    return show(w, [variable.whole])
