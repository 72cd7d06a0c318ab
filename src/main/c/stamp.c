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
  if (!readable || stat(stamp, &status) || made_for != fingerprint(jar)) return 0;
  build_time = status.st_mtim;
  for (; *sources; sources++) {
    if (nftw(*sources, is_newer, 16, FTW_PHYS)) return 0;
  }
  return 1;
}
