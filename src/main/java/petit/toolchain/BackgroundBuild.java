package petit.toolchain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import petit.host.DeepStack;
import petit.host.Parallel;
import petit.process.Workspace;

/** Makes an executable on another thread. Closing it ends the tools, and removes their files. */
final class BackgroundBuild implements AutoCloseable {
  private final Map<String, String> environment;
  private final Parallel.Job<Workspace, Path> job;
  private @Nullable Workspace workspace;
  private @Nullable Future<Path> executable;

  BackgroundBuild(Map<String, String> environment, Parallel.Job<Workspace, Path> job) {
    this.environment = environment;
    this.job = job;
  }

  /** Starts the build, unless it has been started. */
  Future<Path> start() {
    if (executable == null) {
      try {
        Workspace own = new Workspace(environment);
        workspace = own;
        // Under a low `ulimit -v` there is no room for a second large stack.
        executable =
            DeepStack.IS_LIMITED
                ? CompletableFuture.completedFuture(job.run(own))
                : DeepStack.start(() -> Parallel.unchecked(job, own));
      } catch (IOException e) {
        executable = CompletableFuture.failedFuture(new UncheckedIOException(e));
      }
    }
    return executable;
  }

  /** Waits for the executable, runs it to its end, and returns its exit status. */
  int run(Replay replay) throws IOException {
    try {
      Path program = DeepStack.await(start());
      Workspace own = requireNonNull(workspace);
      return own.children().run(replay.inNativeProgram(program, own));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } finally {
      // After a signal the files are gone, and any other error follows from that.
      if (workspace != null) {
        workspace.requireOpen();
      }
    }
  }

  @Override
  public void close() {
    if (workspace != null) {
      workspace.close();
    }
  }
}
