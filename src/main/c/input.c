/* Standard input. Until the job is done, the JVM can still get all of it. */
#define _GNU_SOURCE
#include "front.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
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

/* How many bytes a program has got from a pipe. They are still in it. */
static int peeked;

/* Copies what is in the pipe, and takes nothing out. Only Linux can do that. */
static int peek(int limit) {
  int count = -1;
#ifdef __linux__
  int ends[2];
  if (taken_length + limit > (int)sizeof taken || pipe(ends)) return -1;
  count = (int)tee(0, ends[1], (size_t)limit, SPLICE_F_NONBLOCK);
  if (count > 0 && read(ends[0], taken + taken_length, (size_t)count) != count) count = -1;
  close(ends[0]);
  close(ends[1]);
#endif
  (void)limit;
  return count;
}

int front_read_ready(int limit) {
  static int waits;
  struct stat status, null;
  front_bytes = taken + taken_length + peeked;
  if (fstat(0, &status)) return -1;
  if (S_ISREG(status.st_mode) || (!stat("/dev/null", &null) && status.st_rdev == null.st_rdev)) return read_more(limit);
  /* At first this waits for any bytes. Later it can only wait for the writer to finish. */
  struct pollfd input = {.fd = 0, .events = peeked ? 0 : POLLIN};
  poll(&input, 1, waits++ < 2 ? WAIT_MILLISECONDS : 0);
  int count = peek(peeked + limit) - peeked;
  if (count < 0 || (count == 0 && !(input.revents & POLLHUP))) return -1;
  peeked += count;
  return count;
}

void front_keep_input(void) {
  if (peeked > 0) read_more(peeked);
}

void front_unread(int count) {
  if (input_is_file()) lseek(0, -count, SEEK_CUR);
}

/* A source that came from a pipe is gone from it. So a child process writes it, and then the rest, to a new pipe. */
int front_restore_input(void) {
  int ends[2];
  if (taken_length == 0) return 1;
  if (input_is_file()) return lseek(0, -taken_length, SEEK_CUR) >= 0;
  pid_t child = pipe(ends) ? -1 : fork();
  if (child == 0) {
    close(1);
    close(2);
    close(ends[0]);
    for (ssize_t length = taken_length; length > 0 && front_print(ends[1], taken, (int)length);) {
      length = read(0, taken, sizeof taken);
    }
    _exit(0);
  }
  return child > 0 && dup2(ends[0], 0) == 0 && !close(ends[0]) && !close(ends[1]);
}
