/* Standard input. We only look at it until the job is done, so the JVM can still get all of it. */
#define _GNU_SOURCE
#include "front.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

/* The start of the input. It has not been taken out of its file or pipe. */
static char seen[1 << 18];
static int seen_length;

static int peek_in_file(int limit) {
  off_t start = lseek(0, 0, SEEK_CUR);
  return start < 0 ? -1 : (int)pread(0, seen + seen_length, (size_t)limit, start + seen_length);
}

/* Only Linux can copy from a pipe and leave the bytes in it. */
static int peek_in_pipe(int limit, int milliseconds) {
#ifdef __linux__
  /* At first this waits for any bytes. Later it can only wait for the writer to finish. */
  struct pollfd input = {.fd = 0, .events = seen_length == 0 ? POLLIN : 0};
  int waiting, copy[2];
  if (poll(&input, 1, milliseconds) < 0 || ioctl(0, FIONREAD, &waiting)) return -1;
  if (waiting == seen_length) return input.revents & POLLHUP ? 0 : -1;
  if (pipe(copy)) return -1;
  ssize_t length = tee(0, copy[1], (size_t)(seen_length + limit), SPLICE_F_NONBLOCK);
  int has_more = length > seen_length && read(copy[0], seen, (size_t)length) == length;
  close(copy[0]);
  close(copy[1]);
  return has_more ? (int)length - seen_length : -1;
#else
  (void)limit, (void)milliseconds;
  return -1;
#endif
}

static int peek(int limit, int milliseconds) {
  struct stat status, null;
  if (seen_length + limit > (int)sizeof seen || fstat(0, &status)) return -1;
  int is_null = S_ISCHR(status.st_mode) && !stat("/dev/null", &null) && status.st_rdev == null.st_rdev;
  int count = S_ISREG(status.st_mode) || is_null ? peek_in_file(limit)
              : S_ISFIFO(status.st_mode)         ? peek_in_pipe(limit, milliseconds)
                                                 : -1;
  front_bytes = seen + seen_length;
  if (count > 0) seen_length += count;
  return count;
}

/* In `cat numbers | petitc run p.pt`, cat starts at the same time as we do. So it gets a moment. */
int front_peek_input(int limit) {
  static int calls;
  return peek(limit, calls++ < 2 ? 4 : 0);
}

/* The writer of a small source gets time to finish. The writer of a large one is probably waiting for us. */
int front_peek_source(int limit) {
  int count = 1;
  while (count > 0 && seen_length < limit) count = peek(limit - seen_length, seen_length < 1 << 15 ? 250 : 0);
  front_bytes = seen;
  return count == 0 ? seen_length : -1;
}

int front_consume_input(int unused) {
  if (seen_length == 0 || lseek(0, seen_length - unused, SEEK_CUR) >= 0) return 1;
  return read(0, seen, (size_t)seen_length) == seen_length; /* It is a pipe. */
}
