/*
 * Start-up and exit of the native executable. The launcher calls it in three ways:
 *
 *   petitc-native --stamp JAR                 prints a fingerprint of the jar
 *   petitc-native --current JAR [SOURCE...]   exits with 42 if it is up to date with the jar
 *   petitc-native LAUNCHER [ARGUMENT...]      does the job, or runs the launcher with PETITC_JVM set
 *
 * The last may start with "--if-current JAR". It then does the job only if it is up to date.
 */
#define _XOPEN_SOURCE 700
#include "front.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

int compiler_main(int count, char **arguments); /* TeaVM's main, renamed by the build */

static char **words; /* the program, the launcher, and then the user's arguments */
static int word_count;
static void (*outer_sigpipe)(int);

const char *front_bytes;

void front_take(void *into, int length) { memcpy(into, front_bytes, (size_t)length); }

int front_argument(int index) {
  if (index + 2 >= word_count) return -1;
  front_bytes = words[index + 2];
  return (int)strlen(front_bytes);
}

int front_print(int stream, const void *content, int length) {
  for (int done = 0; done < length;) {
    ssize_t put = write(stream, (const char *)content + done, (size_t)(length - done));
    if (put < 0 && errno != EINTR) return 0;
    if (put > 0) done += (int)put;
  }
  return 1;
}

int front_pipe_is_closed(void) { return errno == EPIPE; }

int front_reason(void) {
  front_bytes = strerror(errno);
  return (int)strlen(front_bytes);
}

int front_names_tool(void) {
  const char *names[] = {"PETITC_CLANG", "PETITC_LLC", "PETITC_OPT", "PETITC_CC", "PETITC_GCC"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    const char *value = getenv(names[i]);
    if (value && *value) return 1;
  }
  return 0;
}

int front_busy_milliseconds(void) { return (int)(clock() / (CLOCKS_PER_SEC / 1000)); }

int front_wants_color(void) {
  const char *no_color = getenv("NO_COLOR"), *terminal = getenv("TERM");
  return isatty(2) && !(no_color && *no_color) && !(terminal && !strcmp(terminal, "dumb"));
}

/* The build makes TeaVM call this in place of setlocale, which reads a dozen files that we do not need. */
char *front_skip_locale(int category, const char *name) {
  (void)category, (void)name;
  return NULL;
}

void front_exit(int status) { _exit(status); }

void front_fall_back(void) {
  static const char failure[] = "petitc: error: cannot start the launcher; set PETITC_JVM=1\n";
  signal(SIGPIPE, outer_sigpipe);
  words[0] = "/bin/sh";
  execv(words[0], words);
  front_print(2, failure, sizeof failure - 1);
  _exit(3);
}

static void on_crash(int signal_number) {
  (void)signal_number;
  front_fall_back();
}

/*
 * Falls back to the JVM after a crash, which a low limit on the stack or the heap can cause.
 * So can dividing the smallest integer by -1, which TeaVM leaves to the processor.
 */
static void catch_crashes(void) {
  static char spare_stack[1 << 16];
  stack_t stack = {.ss_sp = spare_stack, .ss_size = sizeof spare_stack};
  struct sigaction action = {.sa_handler = on_crash, .sa_flags = SA_ONSTACK | SA_NODEFER};
  sigaltstack(&stack, NULL);
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
  sigaction(SIGABRT, &action, NULL);
  sigaction(SIGFPE, &action, NULL);
}

int main(int count, char **arguments) {
  signal(SIGXFSZ, SIG_IGN); /* as the JVM does */
  if (count == 3 && !strcmp(arguments[1], "--stamp")) return !front_print_stamp(arguments[2]);
  if (count >= 3 && !strcmp(arguments[1], "--current")) {
    return front_is_current(arguments[0], arguments[2], arguments + 3) ? 42 : 1;
  }
  int is_current = 1;
  if (count >= 4 && !strcmp(arguments[1], "--if-current")) {
    is_current = front_is_current(arguments[0], arguments[2], arguments + count);
    arguments += 2;
    count -= 2;
  }
  if (count < 2 || setenv("PETITC_JVM", "fallback", 1)) return 2;
  words = arguments;
  word_count = count;
  outer_sigpipe = signal(SIGPIPE, SIG_IGN);
  catch_crashes();
  struct stat status;
  if (is_current && !fstat(0, &status) && !fstat(1, &status) && !fstat(2, &status)) compiler_main(1, arguments);
  front_fall_back();
}
