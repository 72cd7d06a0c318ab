/* Checks that this executable matches the jar next to it, and that no source file is newer. */
#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include "front.h"

#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

/*
 * The time of the stamp file. We cannot use the time of the jar: after an edit to a source that only this
 * executable uses, the launcher builds the same jar again, with a new time.
 */
static struct timespec build_time;

/*
 * Hashes the end of the jar. Its directory is there, with a checksum of every file. Times are no help,
 * because they are fixed in a release. Returns 0 if the jar cannot be read.
 */
static uint64_t fingerprint(const char *jar) {
  static uint64_t block[4096];
  FILE *file = fopen(jar, "rb");
  uint64_t hash = 1;
  if (!file) return 0;
  if (fseek(file, -(512L << 10), SEEK_END)) rewind(file);
  for (size_t count; (count = fread(block, sizeof *block, sizeof block / sizeof *block, file)) > 0;) {
    for (size_t i = 0; i < count; i++) hash = (hash ^ block[i] ^ hash >> 32) * 0x100000001B3;
  }
  fclose(file);
  return hash;
}

int front_print_stamp(const char *jar) {
  uint64_t hash = fingerprint(jar);
  return hash && printf("%" PRIx64 "\n", hash) > 0;
}

/* An inode and a change time. The system sets both, and they differ after any change or copy. */
static void append_identity(char *text, size_t size, const char *path) {
  struct stat status = {0};
  stat(path, &status);
  snprintf(text + strlen(text), size - strlen(text), "%ju %jd.%ld\n", (uintmax_t)status.st_ino,
           (intmax_t)status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

static void read_start(char *text, size_t size, const char *path) {
  FILE *file = fopen(path, "r");
  text[file ? fread(text, 1, size - 1, file) : 0] = '\0';
  if (file) fclose(file);
}

/*
 * Hashing takes a fifth of a small compilation. So after a match, a note records this system and the three files.
 * Its first line also tells the launcher that this executable has started on this system.
 */
static int jar_matches(const char *native, const char *stamp, const char *jar) {
  char note[4096], expected[1024], found[1024];
  snprintf(note, sizeof note, "%s.checked", native);
  read_start(expected, sizeof expected / 2, "/proc/sys/kernel/osrelease");
  append_identity(expected, sizeof expected, native);
  append_identity(expected, sizeof expected, stamp);
  append_identity(expected, sizeof expected, jar);
  read_start(found, sizeof found, note);
  if (!strcmp(found, expected)) return 1;

  read_start(found, sizeof found, stamp);
  uint64_t made_for = strtoull(found, NULL, 16);
  if (!made_for || made_for != fingerprint(jar)) return 0;
  FILE *file = fopen(note, "w");
  if (file) {
    fputs(expected, file);
    fclose(file);
  }
  return 1;
}

static int is_after_build(struct timespec time) {
  return time.tv_sec != build_time.tv_sec ? time.tv_sec > build_time.tv_sec : time.tv_nsec > build_time.tv_nsec;
}

/* A file's date may be in the future. So we also look at st_ctim, which the system sets when the file changes. */
static int is_newer(const char *path, const struct stat *file, int kind, struct FTW *place) {
  (void)path, (void)place;
  return kind == FTW_NS || (is_after_build(file->st_mtim) && is_after_build(file->st_ctim));
}

int front_is_current(const char *native, const char *jar, char **sources) {
  char stamp[4000];
  struct stat status;
  if (snprintf(stamp, sizeof stamp, "%s.stamp", native) >= (int)sizeof stamp) return 0;
  if (stat(stamp, &status) || !jar_matches(native, stamp, jar)) return 0;
  build_time = status.st_mtim;
  for (; *sources; sources++) {
    if (nftw(*sources, is_newer, 16, FTW_PHYS)) return 0;
  }
  return 1;
}
