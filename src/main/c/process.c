/*
 * Start-up and exit of the native executable. The launcher calls it in three ways:
 *
 *   petitc-native --stamp JAR                       prints a fingerprint of the jar
 *   petitc-native --current STAMP JAR [SOURCE...]   exits with 42 if it is up to date with the jar
 *   petitc-native LAUNCHER [ARGUMENT...]            compiles, or runs the launcher with PETITC_JVM set
 *
 * The last may start with "--if-current STAMP JAR". It then compiles only if it is up to date.
 */
#define _XOPEN_SOURCE 700
#include "front.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int compiler_main(int count, char **arguments); /* TeaVM's main, renamed by the build */

static char **words; /* the program, the launcher, and then the user's arguments */
static int word_count;
static void (*outer_sigpipe)(int);

/* The bytes that have been read from standard input so far. */
static char *taken;
static int taken_length;
static int input_is_file;

const char *front_bytes;

void front_take(void *into, int length) { memcpy(into, front_bytes, (size_t)length); }

int front_argument(int index) {
  if (index + 2 >= word_count) return -1;
  front_bytes = words[index + 2];
  return (int)strlen(front_bytes);
}

int front_read_input(int limit) {
  struct stat status;
  if (isatty(0) || fstat(0, &status) || !(taken = malloc((size_t)limit))) return -1;
  front_bytes = taken;
  input_is_file = S_ISREG(status.st_mode);
  while (taken_length < limit) {
    ssize_t got = read(0, taken + taken_length, (size_t)(limit - taken_length));
    if (got == 0) return taken_length;
    if (got < 0 && errno != EINTR) break;
    if (got > 0) taken_length += (int)got;
  }
  return -1;
}

int front_print(int stream, const void *content, int length) {
  for (int done = 0; done < length;) {
    ssize_t put = write(stream, (const char *)content + done, (size_t)(length - done));
    if (put < 0 && errno == EAGAIN) { /* Wait. After a fallback, the JVM would repeat the output. */
      poll(&(struct pollfd){.fd = stream, .events = POLLOUT}, 1, -1);
    } else if (put < 0 && errno != EINTR) {
      return 0;
    }
    if (put > 0) done += (int)put;
  }
  return 1;
}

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

/*
 * A pipe cannot be rewound. So a child process writes the bytes already read, then the rest, to a new pipe.
 */
static int put_input_back(void) {
  int ends[2];
  if (taken_length == 0) return 1;
  if (input_is_file) return lseek(0, -taken_length, SEEK_CUR) >= 0;
  pid_t child = pipe(ends) ? -1 : fork();
  if (child == 0) {
    close(1);
    close(2);
    close(ends[0]);
    for (ssize_t length = taken_length; length > 0 && front_print(ends[1], taken, (int)length);) {
      length = read(0, taken, (size_t)taken_length);
    }
    _exit(0);
  }
  return child > 0 && dup2(ends[0], 0) == 0 && !close(ends[0]) && !close(ends[1]);
}

void front_fall_back(void) {
  static const char failure[] = "petitc: error: cannot start the launcher; set PETITC_JVM=1\n";
  if (put_input_back()) {
    signal(SIGPIPE, outer_sigpipe);
    words[0] = "/bin/sh";
    execv(words[0], words);
  }
  front_print(2, failure, sizeof failure - 1);
  _exit(3);
}

static void on_crash(int signal_number) {
  (void)signal_number;
  front_fall_back();
}

/* Falls back to the JVM after a crash, which a low limit on the stack or the heap can cause. */
static void catch_crashes(void) {
  static char spare_stack[1 << 16];
  stack_t stack = {.ss_sp = spare_stack, .ss_size = sizeof spare_stack};
  struct sigaction action = {.sa_handler = on_crash, .sa_flags = SA_ONSTACK | SA_NODEFER};
  sigaltstack(&stack, NULL);
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
  sigaction(SIGABRT, &action, NULL);
}

int main(int count, char **arguments) {
  signal(SIGXFSZ, SIG_IGN); /* as the JVM does */
  if (count == 3 && !strcmp(arguments[1], "--stamp")) return !front_print_stamp(arguments[2]);
  if (count >= 4 && !strcmp(arguments[1], "--current")) {
    return front_is_current(arguments[2], arguments[3], arguments + 4) ? 42 : 1;
  }
  int is_current = 1;
  if (count >= 5 && !strcmp(arguments[1], "--if-current")) {
    is_current = front_is_current(arguments[2], arguments[3], arguments + count);
    arguments += 3;
    count -= 3;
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
