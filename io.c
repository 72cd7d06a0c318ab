/*
 * Input, output and memory for compiled Petit programs.
 *
 *     llc program.ll -o program.s && clang program.s io.c -o program
 *
 * It serves any LLVM IR that declares these, whichever compiler or person wrote it:
 *
 *     declare i32 @_read(i32)        declare i32 @_get(i32)
 *     declare i32 @_write(i32)       declare i32 @_set(i32, i32)
 *
 * petitc's own modules also use the functions whose names start with petit_.
 * Everything goes through the buffers of <stdio.h>, so it mixes with printf and scanf. But if
 * printf was the last to write, a signal loses what is still in the buffer, as in any C program.
 */
#define _DARWIN_C_SOURCE
#define _DEFAULT_SOURCE

#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h> /* Not <io.h>, which has a _read and a _write of its own. */
#define getchar_unlocked getchar
#else
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

/* Each C library has its own way to tell what is in the buffers of stdin and stdout. */
#if defined __GLIBC__
#define INPUT_IS_EMPTY (stdin->_IO_read_ptr >= stdin->_IO_read_end)
#define PENDING_START stdout->_IO_write_base
#define PENDING_COUNT (stdout->_IO_write_ptr - PENDING_START)
#elif defined __APPLE__
#define INPUT_IS_EMPTY (stdin->_r <= 0)
#define PENDING_START stdout->_bf._base
#define PENDING_COUNT (stdout->_p - PENDING_START)
#elif defined __linux__ && !defined __ANDROID__ /* musl */
#include <stdio_ext.h>
#define INPUT_IS_EMPTY (__freadahead(stdin) == 0)
#define PENDING_START (output_buffer + sizeof output_buffer - __fbufsize(stdout))
#define PENDING_COUNT __fpending(stdout)
#else
#define INPUT_IS_EMPTY 1
#define PENDING_START output_buffer
#define PENDING_COUNT 0
#define FLUSH_EACH_LINE
#endif

#ifndef __GLIBC__
#define fwrite_unlocked fwrite
#define ferror_unlocked ferror
#endif

enum { MEMORY_SIZE = 1 << 28, LONGEST_WORD = 1000, RUNTIME_ERROR = 70 };

/* ---- Signals. A program that is stopped keeps its output. ---- */

#ifdef _WIN32

static inline void enter_stdio(void) {}
static inline void leave_stdio(void) {}

/* Windows calls this on a thread of its own, where <stdio.h> is safe. */
static BOOL WINAPI on_stop(DWORD event) {
  (void)event;
  fflush(stdout);
  return FALSE;
}

static void catch_stops(void) { SetConsoleCtrlHandler(on_stop, TRUE); }

#else

static char output_buffer[1 << 16];
static volatile sig_atomic_t in_stdio;    /* This file is changing the buffer, so a handler cannot read it. */
static volatile sig_atomic_t last_count;  /* PENDING_COUNT, when this file last changed the buffer. */
static volatile sig_atomic_t stop_signal; /* The first signal that asked the program to stop, or 0. */

/* A signal handler may call write, but not fflush or fputs. */
static void write_all(int descriptor, const void *bytes, size_t count) {
  for (ssize_t done = 0, more; (size_t)done < count; done += more) {
    if ((more = write(descriptor, (const char *)bytes + done, count - (size_t)done)) <= 0) return;
  }
}

/* Ends the program as the signal would have done, so that its parent sees why. */
static void end_by_stop_signal(int unused) {
  (void)unused;
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  signal(stop_signal, SIG_DFL);
  raise(stop_signal);
}

static void on_stop(int number) {
  if (stop_signal != 0) return;
  stop_signal = number;
  signal(SIGALRM, end_by_stop_signal);
  alarm(2); /* In case nobody reads the output. */
  if (in_stdio) return;
  /* If other code has printed since, it may be in the middle of writing these same bytes. */
  if ((sig_atomic_t)PENDING_COUNT == last_count) write_all(STDOUT_FILENO, PENDING_START, (size_t)PENDING_COUNT);
  end_by_stop_signal(number);
}

static inline void enter_stdio(void) { in_stdio = 1; }

/* Also finishes the work of a signal that came since enter_stdio. */
static inline void leave_stdio(void) {
  last_count = (sig_atomic_t)PENDING_COUNT;
  in_stdio = 0;
  if (stop_signal != 0) {
    fflush(stdout);
    end_by_stop_signal(stop_signal);
  }
}

static void catch_stops(void) {
  int mode = isatty(STDOUT_FILENO) ? _IOLBF : _IOFBF; /* A terminal gets each line at once. */
#ifdef FLUSH_EACH_LINE
  mode = _IOLBF;
#endif
  setvbuf(stdout, output_buffer, mode, sizeof output_buffer);
  const int stops[] = {SIGHUP, SIGINT, SIGTERM};
  for (int i = 0; i < 3; i++) { /* The parent may have chosen to ignore one, as nohup does. */
    struct sigaction old;
    if (sigaction(stops[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN) signal(stops[i], on_stop);
  }
}

#endif

/* ---- Output and errors ---- */

__attribute__((noreturn)) static void exit_with_error(const char *format, const char *text) {
  fprintf(stderr, format, text);
  fflush(stderr);
  _Exit(RUNTIME_ERROR);
}

/* Ends a change to the buffer of stdout. After a failed write, nothing more may be printed. */
static inline void check_and_leave_stdio(void) {
  if (ferror_unlocked(stdout)) exit_with_error("runtime error: %s\n", "cannot write the output");
  leave_stdio();
}

static void flush_output(void) {
  enter_stdio();
  fflush(stdout);
  check_and_leave_stdio();
}

/* Unless ok is true, prints a message after the output and ends the program. The format may have one %s. */
void petit_check(_Bool ok, const char *format, const char *text) {
  if (ok) return;
  flush_output();
  exit_with_error(format, text);
}

__attribute__((constructor)) static void prepare_output(void) {
  atexit(flush_output);
  catch_stops();
}

static inline void put_line(const char *line, size_t length) {
  enter_stdio();
  fwrite_unlocked(line, 1, length, stdout);
  check_and_leave_stdio();
}

void petit_write_line(const char *line) { put_line(line, strlen(line)); }

int _write(int value) {
  char line[12], *end = line + sizeof line, *start = end;
  unsigned rest = value < 0 ? 0u - (unsigned)value : (unsigned)value;
  *--start = '\n';
  do {
    *--start = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest != 0);
  if (value < 0) *--start = '-';
  put_line(start, (size_t)(end - start));
  return 0;
}

/* ---- Input ---- */

/* The next byte, or EOF at the true end of the input. A closed input is empty. */
static inline int next_byte(void) {
  if (INPUT_IS_EMPTY) flush_output(); /* The read may have to wait. */
  int c = getchar_unlocked();
  if (c != EOF || feof(stdin)) return c;
#ifndef _WIN32
  if (fcntl(STDIN_FILENO, F_GETFD) < 0) return EOF;
#endif
  exit_with_error("runtime error: %s\n", "cannot read the input");
}

/* The next word of input, with \xNN for each byte that is not visible. It is empty at the end. */
char *petit_read_word(void) {
  static char word[4 * (LONGEST_WORD + 1) + 1];
  static uint32_t recent; /* The last four bytes, to recognise a byte-order mark. */
  char *end = word;
  for (int length = 0, c; (c = next_byte()) != EOF;) {
    recent = recent << 8 | (uint32_t)c;
    if (c > ' ' && c <= '~') {
      *end++ = (char)c;
    } else if (c == ' ' || (c >= '\t' && c <= '\r')) {
      if (length > 0) break;
      continue;
    } else if (recent == 0xEFBBBF) { /* The byte-order mark of UTF-8. */
      end = word;
      length = 0;
      continue;
    } else {
      end += snprintf(end, 5, "\\x%02X", (unsigned char)c);
      petit_check(c != 0 && recent != 0xFFFE,
                  "runtime error: input \"%.80s\" is not a number; if the input is UTF-16, save it as UTF-8\n", word);
    }
    if (++length > LONGEST_WORD) {
      petit_check(0, "runtime error: input \"%.80s\" starts a word of more than 1,000 bytes\n", word);
    }
  }
  *end = '\0';
  return word;
}

int _read(int again) {
  static int last = -1;
  if (again != 0) return last;
  const char *word = petit_read_word();
  int negative = word[0] == '-';
  const char *digit = word + ((negative || word[0] == '+') && word[1] != '\0');
  int64_t largest = (int64_t)INT32_MAX + negative, magnitude = 0;
  for (; *digit >= '0' && *digit <= '9' && magnitude <= largest; digit++) magnitude = magnitude * 10 + (*digit - '0');
  petit_check(*digit == '\0' && magnitude <= largest, "runtime error: input \"%.80s\" is not a 32-bit integer\n", word);
  return last = (int)(negative ? -magnitude : magnitude);
}

/* ---- Memory. It is allocated at the first set. Pages that the program never touches cost nothing. ---- */

/* Allocates that many cells of zeros, or returns NULL. Huge pages are much faster, where the system has them. */
void *petit_reserve(int cells) {
  size_t bytes = (size_t)cells * sizeof(int);
#ifdef MADV_HUGEPAGE
  void *start = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return NULL;
  madvise(start, bytes, MADV_HUGEPAGE);
  return start;
#else
  return calloc(bytes, 1);
#endif
}

static int *memory;
static unsigned cells; /* Under "ulimit -v" only the lower addresses may have a cell. */

int _get(int address) { return (unsigned)address < cells ? memory[address] : 0; }

int _set(int address, int value) {
  if ((unsigned)address >= MEMORY_SIZE) {
    char number[12];
    snprintf(number, sizeof number, "%d", address);
    petit_check(0, "runtime error: address %s is outside 0 to 268435455\n", number);
  }
  for (int wanted = MEMORY_SIZE; memory == NULL && wanted > 0; wanted /= 2) {
    memory = petit_reserve(wanted);
    cells = memory == NULL ? 0 : (unsigned)wanted;
  }
  petit_check((unsigned)address < cells, "runtime error: %s\n", "out of memory");
  memory[address] = value;
  return 0;
}

/* ---- The stack. It is large, because recursion is Petit's only loop. An overflow is an error, not a crash. ---- */

#define STACK_BYTES ((size_t)1 << (sizeof(void *) > 4 ? 31 : 28))

/* petitc's host.c includes this file, and defines this to name the function that has filled the stack. */
#ifndef OVERFLOW_MESSAGE
#define OVERFLOW_MESSAGE(bottom, top) "runtime error: stack overflow\n"
#endif

static uintptr_t stack_top;

#ifdef _WIN32

static LONG WINAPI on_fault(EXCEPTION_POINTERS *fault) {
  if (fault->ExceptionRecord->ExceptionCode != EXCEPTION_STACK_OVERFLOW) return EXCEPTION_CONTINUE_SEARCH;
  flush_output();
  exit_with_error("%s", OVERFLOW_MESSAGE((uintptr_t)&fault, stack_top));
}

/* Catches overflow of the calling thread's stack, and reserves some stack for the handler. */
__attribute__((constructor)) static void watch_stack(void) {
  ULONG spare = 1 << 16;
  stack_top = (uintptr_t)&spare;
  SetThreadStackGuarantee(&spare);
  AddVectoredExceptionHandler(1, on_fault);
}

#else

#define GUARD_BYTES ((size_t)1 << 24) /* A fault this far past the end of the stack is still an overflow. */

#ifndef PETIT_CGROUPS
#define PETIT_CGROUPS "/sys/fs/cgroup"
#endif

static size_t stack_bytes = STACK_BYTES;

/* A container kills a program silently at its memory limit. Its control group, or a parent of that, has the limit. */
static void fit_in_container(void) {
  char line[512], path[1024];
  FILE *groups = fopen("/proc/self/cgroup", "r");
  while (groups != NULL && fgets(line, sizeof line, groups) != NULL) {
    int version_2 = strncmp(line, "0::", 3) == 0;
    char *group = strchr(line, '/');
    if (group == NULL || !(version_2 || strstr(line, ":memory:") != NULL)) continue;
    for (char *end = group + strcspn(group, "\n"); end != NULL; end = strrchr(group, '/')) {
      *end = '\0';
      snprintf(path, sizeof path, version_2 ? "%s%s/memory.max" : "%s/memory%s/memory.limit_in_bytes", PETIT_CGROUPS, group);
      FILE *file = fopen(path, "r");
      unsigned long long limit;
      if (file != NULL && fscanf(file, "%llu", &limit) == 1 && limit / 2 < stack_bytes) stack_bytes = (size_t)(limit / 2);
      if (file != NULL) fclose(file);
    }
  }
  if (groups != NULL) fclose(groups);
}

static void on_fault(int number, siginfo_t *fault, void *context) {
  (void)context;
  enter_stdio(); /* So that on_stop does not write the same bytes again. */
  write_all(STDOUT_FILENO, PENDING_START, (size_t)PENDING_COUNT);
  if (stack_top - (uintptr_t)fault->si_addr >= STACK_BYTES + 2 * GUARD_BYTES) {
    raise(number); /* It is some other crash. */
    return;
  }
  const char *message = OVERFLOW_MESSAGE((uintptr_t)fault->si_addr, stack_top);
  write_all(STDERR_FILENO, message, strlen(message));
  _exit(RUNTIME_ERROR);
}

/* Catches overflow of the calling thread's stack. The handler runs on a small separate stack. */
static void watch_stack(void) {
  static char spare[1 << 16];
  struct sigaction action = {.sa_flags = (int)(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND)};
  action.sa_sigaction = on_fault;
  stack_top = (uintptr_t)__builtin_frame_address(0);
  sigaltstack(&(stack_t){.ss_sp = spare, .ss_size = sizeof spare}, NULL);
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
}

/* Linux lets the stack grow up to the user's hard limit. Under "ulimit -v", most space is left for get and set. */
__attribute__((constructor)) static void prepare_stack(void) {
  struct rlimit limit;
  fit_in_container();
  if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur / 4 < stack_bytes) stack_bytes = (size_t)(limit.rlim_cur / 4);
  if (getrlimit(RLIMIT_STACK, &limit) == 0) {
    limit.rlim_cur = limit.rlim_max < stack_bytes ? limit.rlim_max : stack_bytes;
    setrlimit(RLIMIT_STACK, &limit);
  }
  watch_stack();
}

#endif
