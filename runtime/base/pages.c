#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise

#include "runtime/base/pages.h"

#include <stdint.h>
#include <stdlib.h>

#include "runtime/base/portable.h"

// AddressSanitizer watches only what comes from the C library.
#if defined(__linux__) && !defined(ADDRESS_SANITIZER)

#include <sys/mman.h>

// A large page starts at a multiple of its size. So we map one too many, and trim both ends.
void *pages_take(size_t size) {
  if (size % LARGE_PAGE_SIZE) return calloc(1, size);
  char *mapped = mmap(NULL, size + LARGE_PAGE_SIZE, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) return NULL;
  size_t before = -(uintptr_t)mapped % LARGE_PAGE_SIZE;
  if (before) munmap(mapped, before);
  munmap(mapped + before + size, LARGE_PAGE_SIZE - before);
  madvise(mapped + before, size, MADV_HUGEPAGE); // if it says no, small pages do as well
  return mapped + before;
}

void pages_give_back(void *memory, size_t size) {
  if (size % LARGE_PAGE_SIZE)
    free(memory);
  else
    munmap(memory, size);
}

#else

void *pages_take(size_t size) {
  return calloc(1, size);
}

void pages_give_back(void *memory, size_t size MAYBE_UNUSED) {
  free(memory);
}

#endif
