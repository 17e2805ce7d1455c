// tr.h: compiles and runs programs of tr's languages from within another program.
//
// Link with libtr.a and -lm. The library has no global state, never exits, and touches neither
// files nor the standard streams. Any number of threads may use it, each with programs of its own;
// options and results may be shared for as long as they are only read.
//
// Later versions only add to this file. Every type is opaque, and every constant keeps its number,
// so expect numbers that you do not know. All text is UTF-8.
#ifndef TR_H
#define TR_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define TR_VERSION "0.1.0"

// That of the library, which may be later than the header's.
const char *tr_version(void);

// The names that tr_options_set_language and tr_options_set_backend take. Null after the last.
const char *tr_language_name(size_t index);
const char *tr_backend_name(size_t index);

// The same numbers as the command's exit statuses.
typedef enum {
  TR_OK = 0,
  TR_REJECTED = 1,    // the program is wrong
  TR_BAD_CALL = 2,    // an argument is, or a callback has failed
  TR_UNSUPPORTED = 3, // perhaps valid, but outside the subset, a size limit or the back end
  TR_PANICKED = 101,  // a run-time error
  TR_LIMIT_REACHED = 124
} tr_status;

// ---- Options. Where null is passed for them, the defaults hold.

typedef struct tr_options tr_options;

tr_options *tr_options_new(void); // null if memory runs out
void tr_options_free(tr_options *options);

// A setter that returns TR_BAD_CALL has changed nothing. A null name restores the default: a guess
// at the language, from the program's name and text, and the first back end.
tr_status tr_options_set_language(tr_options *options, const char *name);
tr_status tr_options_set_backend(tr_options *options, const char *name);

typedef enum {
  TR_MAX_STEPS = 0,  // none by default; what a step is depends on the back end
  TR_MAX_DEPTH = 1,  // calls in progress: 100,000
  TR_MAX_HEAP = 2,   // bytes: 1 GB
  TR_MAX_C_STACK = 3 // bytes of the calling thread's stack: 256 KB. It must have 64 KB more free.
} tr_limit;

tr_status tr_options_set_limit(tr_options *options, tr_limit limit, uint64_t value);

// Takes all the bytes and returns 0, or else ends the run with TR_BAD_CALL.
typedef int tr_writer(void *context, const char *bytes, size_t count);

// Fills in up to `capacity` bytes and returns how many; 0 ends the input. What a run has been given
// but has not read is lost.
typedef size_t tr_reader(void *context, char *bytes, size_t capacity);

// For a running program's streams. Without a callback, output is dropped and the input is empty.
// Callbacks are called on the thread of tr_run, and must return.
tr_status tr_options_set_output(tr_options *options, tr_writer *writer, void *context);
tr_status tr_options_set_error_output(tr_options *options, tr_writer *writer, void *context);
tr_status tr_options_set_input(tr_options *options, tr_reader *reader, void *context);

// ---- Compiling and running

typedef struct tr_program tr_program;
typedef struct tr_result tr_result;

// `name` is for diagnostics, and its ending is a hint at the language; it may be null. Nothing that
// is passed need outlive the call. A program is returned even if it is wrong; null means that
// memory ran out. Of the options, the language and TR_MAX_C_STACK count.
tr_program *tr_compile(const tr_options *options, const char *name, const char *text,
                       size_t length);
void tr_program_free(tr_program *program);

// The verdict on the program, and the reasons. It belongs to the program.
const tr_result *tr_program_result(const tr_program *program);

// Runs a program from its start, as often as you like. One that is not TR_OK does not run, and
// gives its verdict again. The result is the caller's to free; null means that memory ran out.
tr_result *tr_run(tr_program *program, const tr_options *options);
void tr_result_free(tr_result *result);

// ---- Results. A null program has a null result, and that is TR_LIMIT_REACHED with no diagnostics.

typedef struct tr_diagnostic tr_diagnostic;

tr_status tr_result_status(const tr_result *result);

// Null after the last. After 100 comes one that counts the rest. They last as long as the result.
const tr_diagnostic *tr_result_diagnostic(const tr_result *result, size_t index);

typedef enum {
  TR_TEXT_LEVEL = 0, // "error", "warning" or "note"
  TR_TEXT_CODE = 1,  // such as "E0382"
  TR_TEXT_MESSAGE = 2,
  TR_TEXT_NOTE = 3,
  TR_TEXT_HELP = 4,
  TR_TEXT_HUMAN = 5, // these three are the whole diagnostic, as --error-format prints it
  TR_TEXT_SHORT = 6,
  TR_TEXT_JSON = 7
} tr_text;

// Null if it has no such text.
const char *tr_diagnostic_text(const tr_diagnostic *diagnostic, tr_text which);

// Of the text that it is chiefly about; the end is just past that. Columns count characters.
typedef enum { TR_LINE = 0, TR_COLUMN = 1, TR_END_LINE = 2, TR_END_COLUMN = 3 } tr_coordinate;

// From 1, or 0 if it is about no place in particular.
size_t tr_diagnostic_position(const tr_diagnostic *diagnostic, tr_coordinate which);

#ifdef __cplusplus
}
#endif

#endif
