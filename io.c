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
 * Everything goes through the buffers of <stdio.h>, so it mixes with printf and scanf.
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
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifndef __GLIBC__
#define fwrite_unlocked fwrite
#endif

enum { MEMORY_SIZE = 1 << 28, RUNTIME_ERROR = 70 };

/* Keeps all earlier output, prints one line and ends the program. */
__attribute__((noreturn, format(printf, 1, 2))) static void fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fflush(stdout);
  fputs("runtime error: ", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  _Exit(RUNTIME_ERROR);
}

/* Output */

int _write(int value) {
  char line[12], *end = line + sizeof line, *start = end;
  unsigned rest = value < 0 ? 0u - (unsigned)value : (unsigned)value;
  *--start = '\n';
  do {
    *--start = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest != 0);
  if (value < 0) *--start = '-';
  fwrite_unlocked(start, 1, (size_t)(end - start), stdout);
  return 0;
}

/* A terminal shows each line at once. Anything else is served faster in large blocks. */
__attribute__((constructor)) static void prepare_output(void) {
  static char buffer[1 << 16];
  if (!isatty(STDOUT_FILENO)) setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
}

/* Input */

/* Flushes the output if the read may wait. Only the GNU library lets us see that it will not. */
static inline int next_byte(void) {
#ifdef __GLIBC__
  if (stdin->_IO_read_ptr >= stdin->_IO_read_end)
#endif
    fflush(stdout);
  return getchar_unlocked();
}

static inline int is_space(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/* The next word of input, with "?" for each control character. It is empty at the end. */
char *petit_read_word(void) {
  static char *word;
  static size_t capacity;
  int c = next_byte();
  while (is_space(c)) c = next_byte();
  for (size_t length = 0;; length++, c = next_byte()) {
    if (length == capacity) {
      capacity = 2 * capacity + 64;
      word = realloc(word, capacity);
      if (word == NULL) fail("out of memory");
    }
    if (c == EOF || is_space(c)) {
      word[length] = '\0';
      return word;
    }
    word[length] = (char)(c < ' ' ? '?' : c);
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

/* Zeros, or NULL. Large pages are much faster to fill and to look up, where the system has them. */
static char *map_zeros(size_t bytes) {
  char *start = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return NULL;
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#endif
  return start;
}

/* Room for all the addresses, or NULL. */
void *petit_allocate(void) { return map_zeros(MEMORY_SIZE * sizeof(int)); }

static int *memory;

int _get(int address) { return memory != NULL && (unsigned)address < MEMORY_SIZE ? memory[address] : 0; }

int _set(int address, int value) {
  if ((unsigned)address >= MEMORY_SIZE) fail("address %d is outside 0 to %d", address, MEMORY_SIZE - 1);
  if (memory == NULL) memory = petit_allocate();
  if (memory == NULL) fail("out of memory");
  memory[address] = value;
  return 0;
}

/* The stack. Recursion is Petit's only loop, so it is large, and its end is an error, not a crash. */

#define STACK_BYTES ((size_t)1 << (sizeof(void *) > 4 ? 31 : 28))
#define GUARD_BYTES ((size_t)1 << 24)

static uintptr_t stack_top;

/*
 * Strictly, a signal handler may not use <stdio.h>. The program ends here either way, and the
 * choice is between that and losing its output.
 */
static void on_fault(int number, siginfo_t *fault, void *context) {
  (void)context;
  if (stack_top - (uintptr_t)fault->si_addr < STACK_BYTES + 2 * GUARD_BYTES) fail("stack overflow");
  fflush(stdout);
  raise(number);
}

/* Watches the calling thread's stack, from a small stack of the handler's own. */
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
  if (getrlimit(RLIMIT_STACK, &limit) == 0) {
    limit.rlim_cur = limit.rlim_max < STACK_BYTES ? limit.rlim_max : STACK_BYTES;
    setrlimit(RLIMIT_STACK, &limit);
  }
  watch_stack();
}

#else

#include <pthread.h>

int petit_main(void);

static void *run_program(void *unused) {
  (void)unused;
  watch_stack();
  int status = petit_main();
  if (fflush(stdout) != 0 || ferror(stdout)) fail("cannot write the output");
  exit(status);
}

/* A thread can have a large stack whatever the user's limit is. */
int main(void) {
  for (size_t size = STACK_BYTES; size > GUARD_BYTES; size /= 2) {
    char *stack = map_zeros(GUARD_BYTES + size);
    if (stack == NULL) continue;
    mprotect(stack, GUARD_BYTES, PROT_NONE);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstack(&attributes, stack + GUARD_BYTES, size);
    if (pthread_create(&thread, &attributes, run_program, NULL) == 0) pthread_join(thread, NULL);
    munmap(stack, GUARD_BYTES + size);
  }
  run_program(NULL);
}

#endif
