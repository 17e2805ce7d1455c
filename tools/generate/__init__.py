"""Random TinyRust programs, and what tr and rustc make of them. `tools/differential.py` runs this.

Writing a program, in reading order:

    rust_types    the types that programs use, and the signatures of functions
    places        variables and their parts
    ownership     a rough model of moves and loans, which foresees most errors
    writer        the dice, and the trial and error that keeps a program near the border
    expressions   a value of a given type
    calls         calls, functions as values, closures
    statements    declarations, assignments, printing
    control       blocks, branches, loops, jumps
    declarations  with `--data`: a program's structs and enums
    data          their values and methods, and those of Option, Box and Vec
    patterns      a pattern for a given place
    alternatives  or-patterns
    matching      `match`, `if let`, `while let`, `let else`
    reads         patterns that cannot fail, on values that are moved, borrowed or uninitialised
    drop_order    destructors on parameters, captures and the bindings of arms
    indices       places with several indices that have side effects
    constants     arithmetic and indexing that rustc's lints may see to panic
    program       functions, and the whole

Judging it:

    oracle        what rustc says, for many programs at once
    judge         what tr says, and how that differs
    check         a whole run and its figures
    reduce        a smaller program with the same disagreement

The model only steers. Whether a program is valid is for rustc to say.
"""
