package petit.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

/** Runs a job for each item of a list, on several threads with large stacks. */
public final class Parallel {
  /**
   * What to do with an item. commons-io has the same, but a plain compilation loads no library for
   * it.
   */
  public interface Job<T, R> {
    R run(T item) throws IOException;
  }

  /**
   * Under {@code ulimit -v} there may be room for only one large stack. The launcher then sets 1.
   */
  private static final int MAX_JOBS = Integer.getInteger("petitc.maxJobs", Integer.MAX_VALUE);

  private Parallel() {}

  /**
   * Returns the results in the order of the items, or rethrows the exception of a job. Call it on a
   * {@link DeepStack}, because a single thread is the caller's own.
   */
  public static <T, R> List<R> map(int threads, List<T> items, Job<T, R> job) throws IOException {
    if (threads == 1 || MAX_JOBS == 1 || items.size() <= 1) {
      List<R> results = new ArrayList<>();
      for (T item : items) {
        results.add(job.run(item));
      }
      return results;
    }
    ExecutorService pool = DeepStack.pool(Math.min(Math.min(threads, MAX_JOBS), items.size()));
    try {
      List<Future<R>> started = new ArrayList<>();
      for (T item : items) {
        started.add(pool.submit(() -> unchecked(job, item)));
      }
      return started.stream().map(DeepStack::await).toList();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  /** Runs a job, and wraps its {@link IOException} in an {@link UncheckedIOException}. */
  private static <T, R> R unchecked(Job<T, R> job, T item) {
    try {
      return job.run(item);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
