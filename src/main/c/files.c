/* Reads and replaces regular files. The JVM handles links, devices and all unusual cases. */
#define _XOPEN_SOURCE 700
#include "front.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The inputs and the existing outputs. An output must not be an input or another output. */
static struct stat seen[512];
static int seen_count;

static int remember(const struct stat *file) {
  if (seen_count == sizeof seen / sizeof *seen) return 0;
  seen[seen_count++] = *file;
  return 1;
}

int front_read(const void *name, int limit) {
  static char *content;
  struct stat status;
  if (!strcmp(name, "-")) return !fstat(0, &status) && remember(&status) ? front_peek_source(limit) : -1;
  /* On some systems, reading /dev/stdin would consume the input that the JVM needs later. */
  if (!strncmp(name, "/dev/", 5) || stat(name, &status) || !S_ISREG(status.st_mode)) return -1;
  front_bytes = content = realloc(content, (size_t)limit);
  FILE *file = content && remember(&status) ? fopen(name, "rb") : NULL;
  if (!file) return -1;
  size_t length = fread(content, 1, (size_t)limit, file);
  int whole = feof(file) && !ferror(file);
  fclose(file);
  return whole ? (int)length : -1;
}

int front_may_write(const void *name, int may_exist) {
  const char *path = name;
  struct stat status;
  if (!strcmp(path, "/dev/null")) return 1;
  if (!strncmp(path, "/dev/", 5) || !strncmp(path, "/proc", 5) || path[strlen(path) - 1] == '/') return 0;
  if (lstat(path, &status)) return errno == ENOENT;
  for (int i = 0; i < seen_count; i++) {
    if (seen[i].st_dev == status.st_dev && seen[i].st_ino == status.st_ino) return 0;
  }
  return may_exist && S_ISREG(status.st_mode) && status.st_nlink == 1 && !access(path, W_OK) && remember(&status);
}

int front_make_folder(const void *name) {
  struct stat status;
  return !mkdir(name, 0777) || (!stat(name, &status) && S_ISDIR(status.st_mode));
}

/* As on the JVM, a file has either its old contents or all of the new, and no temporary file stays behind. */
int front_replace(const void *name, const void *content, int length) {
  const char *path = name, *slash = strrchr(path, '/');
  char temporary[4096];
  int folder = slash ? (int)(slash - path) + 1 : 0;
  if (!strcmp(path, "/dev/null")) return 1;
  if (snprintf(temporary, sizeof temporary, "%.*s.petitc-%ld", folder, path, (long)getpid()) >= (int)sizeof temporary) return 0;

  sigset_t all, outer;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &outer);
  struct stat old;
  int file = open(temporary, O_WRONLY | O_CREAT | O_EXCL, 0666), done = 0;
  if (file >= 0) {
    done = stat(path, &old) || (!fchmod(file, old.st_mode & 0777) && !fchown(file, old.st_uid, old.st_gid));
    done = done && front_print(file, content, length);
    done = !close(file) && done && !rename(temporary, path);
    if (!done) unlink(temporary);
  }
  sigprocmask(SIG_SETMASK, &outer, NULL);
  return done;
}
