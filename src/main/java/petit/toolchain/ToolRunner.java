package petit.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import petit.host.ToolException;
import petit.process.ChildProcesses.Stop;
import petit.process.ToolSearch;
import petit.process.Workspace;

/** Runs LLVM's tools and the C compiler, in a workspace's own folder. */
record ToolRunner(Workspace workspace) {
  /** Runs a tool without a shell. Its output is shown only if it fails. */
  void run(Path tool, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(tool.toString());
    builder.command().addAll(List.of(arguments));
    File folder = workspace.file("").toFile();
    builder.environment().put("TMPDIR", folder.toString());
    builder.environment().putAll(ToolSearch.IN_ENGLISH);
    Path log = workspace.write(workspace.file("tool.log"), "");
    builder.directory(folder).redirectErrorStream(true).redirectOutput(log.toFile());
    int status = workspace.children().run(builder, Stop.KILL);
    if (status > 128) {
      // A signal has ended the tool. If it was Ctrl-C, petitc notices it a moment later.
      LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
      workspace.requireOpen();
    }
    if (status != 0) {
      String output = new String(Files.readAllBytes(log), UTF_8).strip();
      workspace.disk().requireNotFull(output);
      throw new ToolException(tool + " failed with status " + status + "\n" + output);
    }
  }
}
