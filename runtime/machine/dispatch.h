// dispatch.h: how an interpreter gets from one instruction to the next.
//
// In plain C that is a `switch` in a loop. Where the compiler can take the address of a label, each
// instruction ends in its own jump through a table ("threaded" dispatch), which saves a jump, and
// lets the processor learn what tends to follow what.
//
//   DISPATCH_TABLE_BEGIN DISPATCH_ENTRY(ADD) DISPATCH_ENTRY(HALT) DISPATCH_TABLE_END
//   DISPATCH_ON(code->kind) {
//     DISPATCH_CASE(ADD): ...; DISPATCH_NEXT(code->kind);
//     DISPATCH_CASE(HALT): return;
//   }
#pragma once

// clang-format off
#if defined(__GNUC__) && !defined(__wasm__)

#define DISPATCH_TABLE_BEGIN static const void *const dispatch_table[] = {
#define DISPATCH_ENTRY(kind) [kind] = __extension__ &&run_##kind,
#define DISPATCH_TABLE_END };
#define DISPATCH_NEXT(kind) __extension__({ goto *dispatch_table[kind]; })
#define DISPATCH_ON(kind) DISPATCH_NEXT(kind);
#define DISPATCH_CASE(kind) run_##kind

// Keeps the compiler from choosing between two next instructions by a conditional move, which would
// make all that follows wait for the condition.
#define AS_A_BRANCH(next) __extension__({ __asm__ volatile(""); (next); })

#else

#define DISPATCH_TABLE_BEGIN
#define DISPATCH_ENTRY(kind)
#define DISPATCH_TABLE_END
#define DISPATCH_NEXT(kind) continue
#define DISPATCH_ON(kind) for (;;) switch (kind)
#define DISPATCH_CASE(kind) case kind
#define AS_A_BRANCH(next) (next)

#endif
// clang-format on
