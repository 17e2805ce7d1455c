// main.c: the `tr` command, with one more language.

#include "tools/tr/process.h"
#include "while.h"

int main(int argc, char **argv) {
  Registry additions = {
      .frontends = (const Frontend *const[]){&WHILE_FRONTEND, NULL},
  };
  return tr_main(argc, argv, additions);
}
