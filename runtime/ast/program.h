// program.h: the canonical form of a whole program, which front ends make and back ends take.
#pragma once

#include "runtime/ast/node.h"

// Every variable starts at a multiple of this, in its frame or among the globals.
enum { SLOT_ALIGNMENT = 8 };

struct Variable {
  Name name; // null for a temporary that the front end needed
  Span span; // of its declaration
  const Type *type;
  uint32_t index; // among its function's locals, or among the globals
  uint32_t offset;
  bool is_global;
  bool borrows_mutably;  // it is a mutable reference, which its type here does not tell a trace
  uint32_t borrow_count; // how many nodes take its address
  const Node *table;     // null, or the AGGREGATE of FUNCTIONs that this global starts with
};

// Variables that are laid out one after the other.
typedef struct {
  VEC(Variable *) list;
  uint32_t size;
} Variables;

struct Function {
  Name name;
  Span span; // of its name; not visible for a function of the language's library
  uint32_t index;
  Variables locals; // the parameters come first
  uint32_t parameter_count;
  uint32_t label_count;
  const Type *result;
  Node *body;
};

// Another way into a program, and how a run that starts there should end.
typedef struct {
  const char *name;
  Function *entry;   // as the program's own: it needs nothing else to have run
  bool is_ignored;   // it runs only when that is asked for
  bool should_panic; // otherwise it should come to its end
  const char *ignore_reason, *expected_panic; // may be null; the second is a part of the message
} TestCase;

typedef struct {
  Arena *arena;
  const Source *source;
  Types *types;
  VEC(Function *) functions;
  Variables globals;                        // zeroed before the run, but for tables
  const char *builtin_names[BUILTIN_COUNT]; // for listings; a language may put its own here
  Function *entry;                          // takes nothing and gives ()
  VEC(TestCase) tests;
  // Whether it keeps Rust's rule that a place has one writer or any number of readers. Then no
  // pointer is compared, each record on the heap is an owned one, and each global is a constant.
  bool has_exclusive_borrows;
  bool is_borrow_checked; // so that it must not use what it has freed
  bool
      has_destructors; // that a panic ought to run. No back end unwinds, so a panic is unsupported.
} Program;

// Gives a copy of `variable` the next index and offset.
Variable *variables_add(Arena *arena, Variables *all, Variable variable);

Program *program_create(Arena *arena, const Source *source, Types *types);
Function *program_add_function(Program *program, Name name, Span span, const Type *result);
Variable *program_add_global(Program *program, Name name, Span span, const Type *type);
Variable *program_add_local(Program *program, Function *function, Name name, Span span,
                            const Type *type);

// The program that runs one test. It shares all but its entry with the whole.
const Program *program_for_test(const Program *whole, const TestCase *test);

// Writes `name@(line,column)`, which tells namesakes apart, or `name@default` for a library name.
void show_declared_name(Buffer *out, const Source *source, Name name, Span span);

// The same for a variable. A temporary is `t` and its index.
void show_variable(Buffer *out, const Source *source, const Variable *variable);
