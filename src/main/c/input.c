/* Standard input. All that is read is kept, so that the JVM can still read it from the beginning. */
#define _XOPEN_SOURCE 700
#include "front.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

/* In `cat numbers | petitc run p.pt`, cat starts at the same time as we do. */
#define WAIT_MILLISECONDS 4

static char taken[1 << 18];
static int taken_length;

static int input_is_file(void) {
  struct stat status;
  return !fstat(0, &status) && S_ISREG(status.st_mode);
}

/* What is typed on a terminal could not be put back. */
static int read_more(int limit) {
  ssize_t got = -1;
  if (isatty(0) || taken_length + limit > (int)sizeof taken) return -1;
  do {
    got = read(0, taken + taken_length, (size_t)limit);
  } while (got < 0 && errno == EINTR);
  if (got > 0) taken_length += (int)got;
  return (int)got;
}

int front_read_input(int limit) {
  front_bytes = taken;
  for (int got = 1; got > 0 && taken_length < limit;) {
    got = read_more(limit - taken_length);
    if (got == 0) return taken_length;
  }
  return -1;
}

int front_read_ready(int limit) {
  front_bytes = taken + taken_length;
  if (isatty(0) || poll(&(struct pollfd){.fd = 0, .events = POLLIN}, 1, WAIT_MILLISECONDS) != 1) return -1;
  return read_more(limit);
}

void front_unread(int count) {
  if (input_is_file()) lseek(0, -count, SEEK_CUR);
}

/* Writes the bytes already read, and then the rest of the input. It stops as soon as nobody reads the pipe. */
static void copy_input(int pipe_end) {
  struct pollfd ends[] = {{.fd = 0, .events = POLLIN}, {.fd = pipe_end}};
  /* If a signal ended this process before the JVM, the program would take that for the end of its input. */
  signal(SIGHUP, SIG_IGN);
  signal(SIGINT, SIG_IGN);
  signal(SIGTERM, SIG_IGN);
  for (ssize_t length = taken_length; length > 0 && front_print(pipe_end, taken, (int)length);) {
    length = poll(ends, 2, -1) > 0 && !ends[1].revents ? read(0, taken, sizeof taken) : 0;
  }
}

/* A pipe cannot be rewound. So a child process copies the input to a new pipe. */
int front_restore_input(void) {
  int ends[2];
  if (taken_length == 0) return 1;
  if (input_is_file()) return lseek(0, -taken_length, SEEK_CUR) >= 0;
  pid_t child = pipe(ends) ? -1 : fork();
  if (child == 0) {
    close(1);
    close(2);
    close(ends[0]);
    copy_input(ends[1]);
    _exit(0);
  }
  return child > 0 && dup2(ends[0], 0) == 0 && !close(ends[0]) && !close(ends[1]);
}
