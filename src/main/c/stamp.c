/* Checks that this executable matches the jar next to it, and that no source file is newer. */
#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include "front.h"

#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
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

/*
 * Hashing takes a fifth of a small compilation. So after a match, a note beside the stamp records the jar's
 * inode and change time. The system sets both, and they differ after any change or copy.
 */
static int jar_matches(const char *stamp, const char *jar, uint64_t made_for) {
  char path[4096], expected[128], found[128] = "";
  struct stat status;
  if (stat(jar, &status) || snprintf(path, sizeof path, "%s.matched", stamp) >= (int)sizeof path) return 0;
  snprintf(expected, sizeof expected, "%" PRIx64 " %ju %jd.%ld\n", made_for, (uintmax_t)status.st_ino,
           (intmax_t)status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
  FILE *note = fopen(path, "r");
  int is_known = note && fgets(found, sizeof found, note) && !strcmp(found, expected);
  if (note) fclose(note);
  if (is_known) return 1;
  if (made_for != fingerprint(jar)) return 0;
  if ((note = fopen(path, "w"))) {
    fputs(expected, note);
    fclose(note);
  }
  return 1;
}

static int is_newer(const char *path, const struct stat *file, int kind, struct FTW *place) {
  (void)path, (void)place;
  if (kind == FTW_NS) return 1;
  return file->st_mtim.tv_sec != build_time.tv_sec ? file->st_mtim.tv_sec > build_time.tv_sec
                                                 : file->st_mtim.tv_nsec > build_time.tv_nsec;
}

int front_is_current(const char *stamp, const char *jar, char **sources) {
  FILE *file = fopen(stamp, "r");
  struct stat status;
  uint64_t made_for = 0;
  int readable = file && fscanf(file, "%" SCNx64, &made_for) == 1;
  if (file) fclose(file);
  if (!readable || stat(stamp, &status) || !jar_matches(stamp, jar, made_for)) return 0;
  build_time = status.st_mtim;
  for (; *sources; sources++) {
    if (nftw(*sources, is_newer, 16, FTW_PHYS)) return 0;
  }
  return 1;
}
