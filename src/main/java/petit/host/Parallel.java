package petit.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

/** Does one job for each of many items, on several threads with deep stacks. */
public final class Parallel {
  /** What to do with an item. */
  public interface Job<T, R> {
    R run(T item) throws IOException;
  }

  private Parallel() {}

  /** The results are in the order of the items. What a job throws is thrown here. */
  public static <T, R> List<R> map(int threads, List<T> items, Job<T, R> job) throws IOException {
    ExecutorService pool = DeepStack.pool(Math.min(threads, items.size()));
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

  private static <T, R> R unchecked(Job<T, R> job, T item) {
    try {
      return job.run(item);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
