package petit.toolchain;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import petit.host.ToolException;
import petit.process.RunResult;
import petit.process.Supervisor;
import petit.process.Workspace;

/** Runs LLVM's tools and the C compiler, in a workspace's own folder. */
record ToolRunner(Workspace workspace) {
  private static final Duration NO_LIMIT = ChronoUnit.FOREVER.getDuration();

  /** Runs a tool without a shell. Its output is shown only if it fails. */
  void run(Path tool, String... arguments) throws IOException {
    List<String> command = Stream.concat(Stream.of(tool.toString()), Stream.of(arguments)).toList();
    RunResult run = Supervisor.plain(workspace).run(command, workspace.file(""), NO_LIMIT);
    if (run.status() > 128) {
      // A signal has ended the tool. If it was Ctrl-C, petitc notices it a moment later.
      LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
      workspace.requireOpen();
    }
    if (run.status() != 0) {
      String output = (run.out().strip() + "\n" + run.err()).strip();
      workspace.disk().requireNotFull(output);
      throw new ToolException(tool + " failed with status " + run.status() + "\n" + output);
    }
  }
}
