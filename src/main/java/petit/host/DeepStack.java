package petit.host;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/**
 * Runs work on a thread with a large stack, for deep recursion.
 *
 * <p>The passes are plain recursive visitors, and a tree may be 100,000 levels deep. A large stack
 * takes only address space, not memory, until it is used.
 */
public final class DeepStack {
  /** Several times what any pass needs on the deepest legal tree. The launcher may allow less. */
  private static final long BYTES = Long.getLong("petitc.stackMegabytes", 256) << 20;

  /** Whether the launcher chose the size. If not, a stack overflow is a bug in petitc. */
  public static final boolean IS_LIMITED = Long.getLong("petitc.stackMegabytes") != null;

  private DeepStack() {}

  /** Runs the work and returns its result, or rethrows its exception. */
  public static <T> T call(Callable<T> work) {
    return await(start(work));
  }

  /** Starts the work on a new thread. */
  public static <T> Future<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    thread(task).start();
    return task;
  }

  /** A pool of threads with large stacks. The caller must shut it down. */
  public static ExecutorService pool(int threads) {
    return Executors.newFixedThreadPool(Math.max(threads, 1), DeepStack::thread);
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "petitc", BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for the work and returns its result, or rethrows its exception. */
  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      } else if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
