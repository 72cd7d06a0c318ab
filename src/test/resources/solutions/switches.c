/* The command line. The build script defines KNOWN: every switch in the sources, between spaces. */
#include "switches.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

int tutorial;
static char **switches;

static void refuse(const char *what, const char *word) {
  fprintf(stderr, "unknown %s: %s\n", what, word);
  abort();
}

void read_switches(int argc, char **argv, int first, int last) {
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  tutorial = argc > 1 ? atoi(argv[1]) : 0;
  if (tutorial < first || tutorial > last) refuse("tutorial", argc > 1 ? argv[1] : "none given");
  switches = argv + 2;
  for (char **name = switches; *name; name++) {
    char word[64];
    snprintf(word, sizeof word, " %s ", *name);
    if (!strstr(KNOWN, word)) refuse("switch", *name);
  }
}

int on(const char *name) {
  for (char **given = switches; *given; given++)
    if (strcmp(*given, name) == 0) return 1;
  return 0;
}

void crash(void) {
  raise(SIGSEGV);
  abort();
}

/* Outlasts any time limit, but does not linger if nobody ends it. */
void hang(void) {
  sleep(600);
  abort();
}
