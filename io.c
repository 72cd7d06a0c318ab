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
 * Everything goes through the buffers of <stdio.h>, so it mixes with printf and scanf. But if
 * printf was the last to write, a signal loses what is still in the buffer, as in any C program.
 * With -DPETIT_HOST, as "petitc build" uses, it also supplies main; see the end of the file.
 */
#define _DARWIN_C_SOURCE
#define _DEFAULT_SOURCE
#define _XOPEN_SOURCE 700

#include <signal.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h> /* Not <io.h>, which has a _read and a _write of its own. */
#define getchar_unlocked getchar
#else
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

#if defined __linux__ && !defined __GLIBC__ && !defined __ANDROID__
#define MUSL
#include <stdio_ext.h>
#endif

#ifndef __GLIBC__
#define fwrite_unlocked fwrite
#endif

enum { MEMORY_SIZE = 1 << 28, RUNTIME_ERROR = 70 };

static void flush_output(void);

/* Flushes the output, and returns the stream for an error message. petitc's modules call this too. */
FILE *petit_errors(void) {
  flush_output();
  return stderr;
}

/* Prints an error message after the output, and ends the program. A signal handler must not call this. */
__attribute__((noreturn, format(printf, 1, 2))) static void fail(const char *format, ...) {
  FILE *errors = petit_errors();
  va_list arguments;
  va_start(arguments, format);
  fputs("runtime error: ", errors);
  vfprintf(errors, format, arguments);
  fputc('\n', errors);
  fflush(errors);
  va_end(arguments);
  _Exit(RUNTIME_ERROR);
}

/* Output, which is kept when a signal stops the program. */

#ifdef _WIN32

static inline void enter_stdio(void) {}
static inline void leave_stdio(void) {}

/* Windows calls this on a thread of its own, where <stdio.h> is safe. */
static BOOL WINAPI on_stop(DWORD event) {
  (void)event;
  flush_output();
  return FALSE;
}

__attribute__((constructor)) static void prepare_output(void) { SetConsoleCtrlHandler(on_stop, TRUE); }

#else

/*
 * POSIX lets a signal handler call only a few functions, and fflush is not one of them. So the handler looks up
 * the bytes that wait in the buffer of stdout, and passes them to write. Each C library keeps them in its own way.
 */
static char output_buffer[1 << 16];

#if defined __GLIBC__
#define PENDING_START stdout->_IO_write_base
#define PENDING_COUNT (stdout->_IO_write_ptr - PENDING_START)
#elif defined __APPLE__
#define PENDING_START stdout->_bf._base
#define PENDING_COUNT (stdout->_p - PENDING_START)
#elif defined MUSL /* These two functions only read a field. */
#define PENDING_START (output_buffer + sizeof output_buffer - __fbufsize(stdout))
#define PENDING_COUNT __fpending(stdout)
#else
#define PENDING_START output_buffer
#define PENDING_COUNT 0
#define FLUSH_EACH_LINE
#endif

static volatile sig_atomic_t in_stdio;    /* This file is changing the buffer, so a handler cannot read it. */
static volatile sig_atomic_t last_count;  /* PENDING_COUNT, when this file last changed the buffer. */
static volatile sig_atomic_t stop_signal; /* The first signal that asked the program to stop, or 0. */

static void write_all(int descriptor, const char *bytes, size_t count) {
  for (ssize_t written; count > 0 && (written = write(descriptor, bytes, count)) > 0; bytes += written) {
    count -= (size_t)written;
  }
}

static void write_pending(void) { write_all(STDOUT_FILENO, (const char *)PENDING_START, (size_t)PENDING_COUNT); }

static void catch_signal(int number, void (*handler)(int)) {
  struct sigaction action = {.sa_flags = SA_RESTART | SA_NODEFER};
  action.sa_handler = handler;
  sigaction(number, &action, NULL);
}

/* Ends the program as the signal would have done, so that its parent sees why. */
static void end_by_stop_signal(int unused) {
  (void)unused;
  catch_signal(stop_signal, SIG_DFL);
  raise(stop_signal);
}

static void on_stop(int number) {
  if (stop_signal != 0) return;
  stop_signal = number;
  catch_signal(SIGALRM, end_by_stop_signal);
  alarm(2); /* In case nobody reads the output. */
  if (in_stdio) return;
  /* If other code has printed since, it may be in the middle of writing these same bytes. */
  if ((sig_atomic_t)PENDING_COUNT == last_count) write_pending();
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

/* The parent may have chosen to ignore a signal, as nohup does. */
static void catch_unless_ignored(int number) {
  struct sigaction old;
  if (sigaction(number, NULL, &old) == 0 && old.sa_handler != SIG_IGN) catch_signal(number, on_stop);
}

/* A terminal gets each line at once. Any other output is faster with a large buffer. */
__attribute__((constructor)) static void prepare_output(void) {
  int mode = isatty(STDOUT_FILENO) ? _IOLBF : _IOFBF;
#ifdef FLUSH_EACH_LINE
  mode = _IOLBF;
#endif
  setvbuf(stdout, output_buffer, mode, sizeof output_buffer);
  atexit(flush_output);
  catch_unless_ignored(SIGHUP);
  catch_unless_ignored(SIGINT);
  catch_unless_ignored(SIGTERM);
}

#endif

/* A module from an earlier petitc has a weak function of this name, which would replace the handlers. */
void petit_keep_output(void) {}

static void flush_output(void) {
  enter_stdio();
  fflush(stdout);
  leave_stdio();
}

static inline void put_line(const char *line, size_t length) {
  enter_stdio();
  fwrite_unlocked(line, 1, length, stdout);
  leave_stdio();
}

/* petitc's modules print a double with this function. The text includes its line end. */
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

/* Input */

/* Flushes the output if the read may block. If the C library cannot tell, flushes once for each word. */
static inline int next_byte(int starts_word) {
#if defined __GLIBC__
  int may_wait = stdin->_IO_read_ptr >= stdin->_IO_read_end;
#elif defined MUSL
  int may_wait = __freadahead(stdin) == 0;
#else
  int may_wait = starts_word;
#endif
  (void)starts_word;
  if (may_wait) flush_output();
  return getchar_unlocked();
}

static inline int is_space(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

static int input_has_started; /* After that, U+FEFF is not a byte-order mark. */

/* The character that is being read: its place in the word, its bits so far, and how many bytes it still needs. */
struct character {
  size_t start;
  int code, missing;
};

/*
 * Adds a byte of UTF-8 to a word, and returns the new length. Only visible ASCII and Latin letters stay as they
 * are. Any other character may be invisible, so it becomes <U+200B>. A byte that is not UTF-8 becomes <0xFF>.
 *
 * In UTF-8, a character's first byte says how many bytes follow, and has the first bits of its code. Each byte
 * that follows has the form 10xxxxxx, and adds six bits.
 */
static size_t append_byte(char *word, size_t length, int c, struct character *it) {
  int is_following_byte = c >> 6 == 2;
  if (it->missing == 0 || !is_following_byte) {
    it->missing = c >= 0xF0 ? 3 : c >= 0xE0 ? 2 : c >= 0xC2;
    it->code = c & 0x7F >> it->missing;
    it->start = length;
    if (c > ' ' && c <= '~') {
      word[length] = (char)c;
      return length + 1;
    }
    return length + (size_t)snprintf(word + length, 16, c < 0x80 ? "<U+%04X>" : "<0x%02X>", c);
  }
  it->code = it->code << 6 | (c & 0x3F);
  if (--it->missing > 0) return length + (size_t)snprintf(word + length, 16, "<0x%02X>", c);
  int is_mark = it->code == 0xFEFF && it->start == 0 && !input_has_started;
  input_has_started = 1;
  if (is_mark) return 0;
  /* An error quotes 80 bytes, and must not cut a letter in two. */
  int is_shown = it->code >= 0xC0 && it->code < 0x250 && it->start < 79;
  return it->start + (size_t)(is_shown ? snprintf(word + it->start, 16, "%c%c", 0xC0 | it->code >> 6, c)
                                       : snprintf(word + it->start, 16, "<U+%04X>", it->code));
}

/* The next word of input, as an error would quote it. It is empty at the end. */
char *petit_read_word(void) {
  static char *word;
  static size_t capacity;
  struct character last = {0};
  size_t length = 0;
  for (int c = next_byte(1);; c = next_byte(0)) {
    if (length + 16 > capacity) {
      capacity = 2 * capacity + 64;
      word = realloc(word, capacity);
      if (word == NULL) fail("out of memory");
    }
    if (c != EOF && !is_space(c)) {
      length = append_byte(word, length, c, &last);
      continue;
    }
    input_has_started = 1;
    if (c == EOF || length > 0) {
      word[length] = '\0';
      return word;
    }
  }
}

static int parse_integer(const char *word) {
  int negative = word[0] == '-';
  const char *digit = word + ((negative || word[0] == '+') && word[1] != '\0');
  int64_t largest = (int64_t)INT32_MAX + negative;
  int64_t magnitude = 0;
  for (; *digit >= '0' && *digit <= '9' && magnitude <= largest; digit++) {
    magnitude = magnitude * 10 + (*digit - '0');
  }
  if (*digit != '\0' || magnitude > largest) fail("input \"%.80s\" is not a 32-bit integer", word);
  return (int)(negative ? -magnitude : magnitude);
}

int _read(int again) {
  static int last = -1;
  if (again == 0) last = parse_integer(petit_read_word());
  return last;
}

/* Memory, allocated at the first set. Pages that the program never touches cost nothing. */

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

/* Allocates zeroed memory, or returns NULL. Huge pages are much faster, where the system has them. */
static char *map_zeros(size_t bytes) {
#ifdef _WIN32
  return calloc(bytes, 1);
#else
  char *start = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return NULL;
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#endif
  return start;
#endif
}

/* Allocates that many cells, or returns NULL. */
void *petit_reserve(int cells) { return map_zeros((size_t)cells * sizeof(int)); }

/* Allocates a cell for every address, or returns NULL. */
void *petit_allocate(void) { return petit_reserve(MEMORY_SIZE); }

static int *memory;

/* The number of allocated cells. Under "ulimit -v" only the lower addresses may have one. */
static unsigned cells;

int _get(int address) { return (unsigned)address < cells ? memory[address] : 0; }

int _set(int address, int value) {
  if ((unsigned)address >= MEMORY_SIZE) fail("address %d is outside 0 to %d", address, MEMORY_SIZE - 1);
  for (int wanted = MEMORY_SIZE; memory == NULL && wanted > 0; wanted /= 2) {
    memory = petit_reserve(wanted);
    cells = memory == NULL ? 0 : (unsigned)wanted;
  }
  if ((unsigned)address >= cells) fail("out of memory");
  memory[address] = value;
  return 0;
}

/* The stack. It is large, because recursion is Petit's only loop. An overflow is an error, not a crash. */

#define STACK_BYTES ((size_t)1 << (sizeof(void *) > 4 ? 31 : 28))

/* Like fail, for the handler of a fault. The function's name may be NULL. */
__attribute__((noreturn)) static void fail_by_overflow(const char *function) {
#ifdef _WIN32
  if (function != NULL) fail("stack overflow in `%s`", function);
  fail("stack overflow");
#else
  const char *parts[] = {"runtime error: stack overflow", " in `", function, "`"};
  for (int i = 0; i < (function == NULL ? 1 : 4); i++) write_all(STDERR_FILENO, parts[i], strlen(parts[i]));
  write_all(STDERR_FILENO, "\n", 1);
  _exit(RUNTIME_ERROR);
#endif
}

#ifdef PETIT_HOST

/* The module's recursive functions. An entry with a NULL name ends the table. */
extern const struct recursive {
  uintptr_t start;
  const char *name;
} petit_recursive[];

/* The function that a return address lies in, if it is a recursive one. */
static const struct recursive *function_at(uintptr_t address) {
  const struct recursive *nearest = NULL;
  for (const struct recursive *it = petit_recursive; it->name != NULL; it++) {
    if (address - it->start < 1 << 20 && (nearest == NULL || it->start > nearest->start)) nearest = it;
  }
  return nearest;
}

/* Reports an overflow in the function that has the most return addresses in this part of the stack. */
static void overflow(const uintptr_t *stack, size_t words) {
  const struct recursive *leader = NULL;
  for (size_t i = 0, lead = 0; i < words; i++) {
    const struct recursive *function = function_at(stack[i]);
    if (function == NULL) continue;
    if (lead == 0) leader = function;
    lead = strcmp(function->name, leader->name) == 0 ? lead + 1 : lead - 1;
  }
  fail_by_overflow(leader == NULL ? NULL : leader->name);
}

int petit_main(void);

__attribute__((noreturn)) static void run_program(void) {
  int status = petit_main();
  flush_output();
  if (ferror(stdout)) fail("cannot write the output");
  exit(status);
}

#endif

/* Samples the middle of the full stack, which is far from both main and the deepest call. */
static void overflow_between(uintptr_t bottom, uintptr_t top) {
#ifdef PETIT_HOST
  uintptr_t middle = (bottom + (top - bottom) / 2) & ~(uintptr_t)15;
  overflow((const uintptr_t *)middle, top - middle < 1 << 20 ? 0 : 1 << 14);
#endif
  (void)bottom, (void)top;
  fail_by_overflow(NULL);
}

static uintptr_t stack_top;

#ifdef _WIN32

static LONG WINAPI on_fault(EXCEPTION_POINTERS *fault) {
  if (fault->ExceptionRecord->ExceptionCode == EXCEPTION_STACK_OVERFLOW) {
    overflow_between((uintptr_t)__builtin_frame_address(0), stack_top);
  }
  return EXCEPTION_CONTINUE_SEARCH;
}

/* Catches overflow of the calling thread's stack, and reserves some stack for the handler. */
__attribute__((constructor)) static void watch_stack(void) {
  ULONG spare = 1 << 16;
  stack_top = (uintptr_t)__builtin_frame_address(0);
  SetThreadStackGuarantee(&spare);
  AddVectoredExceptionHandler(1, on_fault);
}

#ifdef PETIT_HOST

static DWORD WINAPI program_thread(void *unused) {
  (void)unused;
  watch_stack();
  run_program();
}

int main(void) {
  HANDLE thread = CreateThread(NULL, STACK_BYTES, program_thread, NULL, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  if (thread != NULL) WaitForSingleObject(thread, INFINITE);
  run_program();
}

#endif
#else

#define GUARD_BYTES ((size_t)1 << 24)

#ifndef PETIT_CGROUPS
#define PETIT_CGROUPS "/sys/fs/cgroup"
#endif

/* The smaller of a size and half the number in a control group's file, if there is one. */
static size_t within_half(size_t size, const char *controller, const char *group, const char *name) {
  char path[1024];
  unsigned long long limit;
  snprintf(path, sizeof path, "%s%s%s/%s", PETIT_CGROUPS, controller, group, name);
  FILE *file = fopen(path, "r");
  if (file == NULL) return size;
  if (fscanf(file, "%llu", &limit) == 1 && limit / 2 < size) size = (size_t)(limit / 2);
  fclose(file);
  return size;
}

/*
 * A container kills a program silently at its memory limit. Each parent control group may also set a limit.
 */
static size_t within_container(size_t size) {
  char line[512];
  FILE *groups = fopen("/proc/self/cgroup", "r");
  while (groups != NULL && fgets(line, sizeof line, groups) != NULL) {
    int second_version = strncmp(line, "0::", 3) == 0;
    char *group = strchr(line, '/');
    if (group == NULL || !(second_version || strstr(line, ":memory:") != NULL)) continue;
    for (char *end = group + strcspn(group, "\n"); end != NULL; end = strrchr(group, '/')) {
      *end = '\0';
      size = second_version ? within_half(size, "", group, "memory.max")
                            : within_half(size, "/memory", group, "memory.limit_in_bytes");
    }
  }
  if (groups != NULL) fclose(groups);
  return size;
}

/* Under "ulimit -v", most of the address space is left for get and set. */
static size_t stack_size(void) {
  size_t size = within_container(STACK_BYTES);
  struct rlimit space;
  if (getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur / 4 < size) size = (size_t)(space.rlim_cur / 4);
  return size & ~(size_t)0xFFFF;
}

static void on_fault(int number, siginfo_t *fault, void *context) {
  (void)context;
  uintptr_t address = (uintptr_t)fault->si_addr;
  enter_stdio(); /* So that on_stop does not write the same bytes again. */
  write_pending();
  if (stack_top - address < STACK_BYTES + 2 * GUARD_BYTES) overflow_between(address, stack_top);
  raise(number);
}

/* Catches overflow of the calling thread's stack. The handler runs on a small separate stack. */
static void watch_stack(void) {
  static char spare[1 << 16];
  stack_t handler_stack = {.ss_sp = spare, .ss_size = sizeof spare};
  struct sigaction action = {.sa_flags = (int)(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND)};
  action.sa_sigaction = on_fault;
  stack_top = (uintptr_t)__builtin_frame_address(0);
  sigaltstack(&handler_stack, NULL);
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
}

#ifndef PETIT_HOST

/* The module has its own main. Linux lets its stack grow, if the user's hard limit does. */
__attribute__((constructor)) static void prepare_stack(void) {
  struct rlimit limit;
  size_t size = stack_size();
  if (getrlimit(RLIMIT_STACK, &limit) == 0) {
    limit.rlim_cur = limit.rlim_max < size ? limit.rlim_max : size;
    setrlimit(RLIMIT_STACK, &limit);
  }
  watch_stack();
}

#else

#include <pthread.h>
#include <time.h>

static void *program_thread(void *signal_mask) {
  pthread_sigmask(SIG_SETMASK, signal_mask, NULL);
  watch_stack();
  run_program();
}

/* Under "petitc run", this also watches the parent, which cannot stop the program after it gets SIGKILL. */
static void wait_for(pthread_t program) {
  const char *parent = getenv("PETIT_PARENT");
  if (parent != NULL) {
    while (getppid() == atoi(parent)) nanosleep(&(struct timespec){.tv_nsec = 100000000}, NULL);
    pthread_kill(program, SIGTERM);
    sleep(1);
    _Exit(128 + SIGTERM);
  }
  pthread_join(program, NULL);
}

/* A thread can have a large stack whatever the user's limit is. */
int main(void) {
  sigset_t all, signal_mask; /* Only the program's thread may get signals, since it owns the output. */
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &signal_mask);
  for (size_t size = stack_size(); size >= 1 << 20; size = size / 2 & ~(size_t)0xFFFF) {
    char *stack = map_zeros(GUARD_BYTES + size);
    if (stack == NULL) continue;
    mprotect(stack, GUARD_BYTES, PROT_NONE);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstack(&attributes, stack + GUARD_BYTES, size);
    if (pthread_create(&thread, &attributes, program_thread, &signal_mask) == 0) wait_for(thread);
    munmap(stack, GUARD_BYTES + size);
  }
  program_thread(&signal_mask);
}

#endif
#endif
