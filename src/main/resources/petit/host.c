/*
 * The main function of the executables that "petitc build" and "petitc run" make. It runs the program on a
 * thread, which can have a large stack whatever the user's limit is. It also names the cause of an overflow.
 */
static const char *overflow_message(__UINTPTR_TYPE__ bottom, __UINTPTR_TYPE__ top);
#define OVERFLOW_MESSAGE overflow_message
#include "io.c"

int petit_main(void);

/* The module's recursive functions, each with its message. An entry with a NULL message ends the table. */
extern const struct recursive {
  uintptr_t start;
  const char *message;
} petit_recursive[];

/* The function that a return address lies in, if it is a recursive one. */
static const struct recursive *function_at(uintptr_t address) {
  const struct recursive *nearest = NULL;
  for (const struct recursive *it = petit_recursive; it->message != NULL; it++) {
    if (address - it->start < 1 << 20 && (nearest == NULL || it->start > nearest->start)) nearest = it;
  }
  return nearest;
}

/*
 * Names the function that has the most return addresses in the middle of the full stack, which is far from both
 * main and the deepest call. This is Boyer and Moore's majority vote.
 */
static const char *overflow_message(uintptr_t bottom, uintptr_t top) {
  uintptr_t middle = (bottom + (top - bottom) / 2) & ~(uintptr_t)15;
  size_t words = top - middle < 1 << 20 ? 0 : 1 << 14;
  const char *leader = "runtime error: stack overflow\n";
  for (size_t i = 0, lead = 0; i < words; i++) {
    const struct recursive *function = function_at(((const uintptr_t *)middle)[i]);
    if (function == NULL) continue;
    if (lead == 0) leader = function->message;
    lead = strcmp(function->message, leader) == 0 ? lead + 1 : lead - 1;
  }
  return leader;
}

#ifdef _WIN32

static DWORD WINAPI program_thread(void *unused) {
  (void)unused;
  watch_stack();
  exit(petit_main());
}

int main(void) {
  HANDLE thread = CreateThread(NULL, STACK_BYTES, program_thread, NULL, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  if (thread != NULL) WaitForSingleObject(thread, INFINITE);
  return petit_main();
}

#else

#include <pthread.h>
#include <time.h>

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

static void *program_thread(void *signal_mask) {
  pthread_sigmask(SIG_SETMASK, signal_mask, NULL);
  watch_stack();
  exit(petit_main());
}

/* "petitc run" cannot stop the program if it gets SIGKILL itself. So it names its process, and we watch that. */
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

int main(void) {
  sigset_t all, signal_mask; /* Only the program's thread may get signals, since it owns the output. */
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &signal_mask);
  for (size_t size = stack_bytes & ~(size_t)0xFFFF; size >= 1 << 20; size = size / 2 & ~(size_t)0xFFFF) {
    char *stack = mmap(NULL, GUARD_BYTES + size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
    if (stack == MAP_FAILED) continue;
#ifdef MADV_HUGEPAGE
    madvise(stack, GUARD_BYTES + size, MADV_HUGEPAGE);
#endif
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
