// pages.h: zeroed memory from the system, in large pages where it has them.
//
// The first touch of each page is a fault, which costs as much as checking a line or two of code.
// A large page has 512 times the room for one fault.
#pragma once

#include <stddef.h>

enum { LARGE_PAGE_SIZE = 2 << 20 };

// Null if the system refuses. Only a multiple of LARGE_PAGE_SIZE gets large pages.
void *pages_take(size_t size);
void pages_give_back(void *memory, size_t size);
