// harness.h: what all the tests share. They run from the root of the repository, each in a process
// of its own.
#pragma once

#include <criterion/criterion.h>

#include "tools/tr/command.h"
#include "tools/tr/files.h"

// Lasts as long as the test.
Arena *test_arena(void);

typedef struct {
  Status status;
  const char *out, *err;
} Response;

// Calls the `tr` command. Null ends the arguments.
Response call_tr(const Registry *registry, const char *input, const char *const *arguments);

// The same with arguments that blanks separate.
Response call_tr_with(Str arguments);

#define TR(...) call_tr(&STANDARD_REGISTRY, "", (const char *const[]){__VA_ARGS__, NULL})

// The same with a program on standard input; `-` is added to the arguments.
#define TR_ON(source, ...)                                                                         \
  call_tr(&STANDARD_REGISTRY, source, (const char *const[]){__VA_ARGS__, "-", NULL})

// The banner is taken off the output. The shell reads `options`, in the folder of scratch_file.
Response run_in_spim(const char *assembly, const char *options, const char *input);

// Compiles with --emit=mips, and runs that with `spim` and its default limits, as a user would.
Response run_in_plain_spim(const char *source, const char *input);

const char *contents_of(const char *path);

// The path of `name` in a folder that is removed when the test ends. Unless `contents` is null, the
// file is written.
const char *scratch_file(const char *name, const char *contents);

// `text` so many times.
const char *repeated(const char *text, size_t count);

#define expect_contains(text, part) cr_expect(strstr(text, part), "`%s` is not in:\n%s", part, text)

#define expect_status(response, wanted)                                                            \
  cr_expect_eq((response).status, wanted, "exit %d, not %d:\n%s", (response).status, wanted,       \
               (response).err)

#define FOR_EACH_BACKEND(flag)                                                                     \
  for (size_t flag##_at = 0; STANDARD_REGISTRY.backends[flag##_at]; flag##_at++)                   \
    for (const char *flag = /* NOLINT(bugprone-macro-parentheses) */                               \
         arena_format(test_arena(), "--backend=%s", STANDARD_REGISTRY.backends[flag##_at]->name);  \
         flag; (flag) = NULL)
