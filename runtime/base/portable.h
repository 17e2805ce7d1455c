// portable.h: the few compiler extensions that we use, each with a plain C11 meaning.
#pragma once

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#define NEVER_INLINE __attribute__((noinline))
#define COLD __attribute__((cold, noinline))
#define UNLIKELY(condition) __builtin_expect(condition, 0)
#define MAYBE_UNUSED __attribute__((unused))
// The address of a local will not do here: AddressSanitizer may move locals off the stack.
#define STACK_POSITION() ((uintptr_t)__builtin_frame_address(0))
#else
#define PRINTF_LIKE(format_at, first_at)
#define NEVER_INLINE
#define COLD
#define UNLIKELY(condition) (condition)
#define MAYBE_UNUSED
#define STACK_POSITION() ((uintptr_t) & (char){0})
#endif

// Without optimisation, the copies would not be specialised, and only take long to compile.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define ALWAYS_INLINE inline __attribute__((always_inline))
#else
#define ALWAYS_INLINE inline
#endif

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ADDRESS_SANITIZER
#endif
#elif defined(__SANITIZE_ADDRESS__)
#define ADDRESS_SANITIZER
#endif

#ifdef ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#define POISON(address, size) ASAN_POISON_MEMORY_REGION(address, size)
#define UNPOISON(address, size) ASAN_UNPOISON_MEMORY_REGION(address, size)
#else
#define POISON(address, size) ((void)(address), (void)(size))
#define UNPOISON(address, size) ((void)(address), (void)(size))
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
