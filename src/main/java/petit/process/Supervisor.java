package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import petit.process.ChildProcesses.Stop;
import petit.process.RunResult.Ending;

/**
 * Runs every program whose output petitc reads. It may crash, hang or print without end. Only a
 * {@link Sandbox} protects the user's files.
 *
 * @param setsid puts each program in a process group of its own, so that ending it also ends
 *     whatever it has left in the background; or null
 * @param variables are added to the environment of each program
 */
public record Supervisor(
    Workspace workspace,
    @Nullable Path setsid,
    Map<String, String> variables,
    @Nullable Sandbox sandbox) {
  /** The number of bytes that a program may print, on standard output and error together. */
  public static final int OUTPUT_LIMIT = 16 << 20;

  /** The number of bytes of output that are kept if a program has to be stopped. */
  private static final int KEPT_BYTES = 1 << 12;

  private static final int POLL_MILLISECONDS = 10;

  /** Counting a sandbox's processes and memory takes longer, so it is done less often. */
  private static final int POLLS_FOR_A_COUNT = 5;

  /** Its programs print English, have no sandbox, and stay in petitc's process group. */
  public static Supervisor plain(Workspace workspace) {
    return new Supervisor(workspace, null, Map.of("LANGUAGE", "C", "LC_MESSAGES", "C"), null);
  }

  /** A new supervisor, which starts each program through {@code setsid} unless that is null. */
  public Supervisor withSetsid(@Nullable Path path) {
    return new Supervisor(workspace, path, variables, sandbox);
  }

  /** A new supervisor, which runs everything in the sandbox if there is one. */
  public Supervisor in(@Nullable Sandbox other) {
    return new Supervisor(workspace, setsid, variables, other);
  }

  public Supervisor withVariables(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(variables);
    all.putAll(more);
    return new Supervisor(workspace, setsid, all, sandbox);
  }

  /** Runs a command that needs no input, in a folder of the workspace. */
  public RunResult run(List<String> command, Path directory, Duration limit) throws IOException {
    return run(command, directory, new byte[0], limit);
  }

  /** Runs a command in a folder of the workspace. */
  public RunResult run(List<String> command, Path directory, byte[] input, Duration limit)
      throws IOException {
    return run(inFolder(command, directory, workspace.folderAround(directory)), input, limit);
  }

  /**
   * Runs a command in a fresh copy of a folder. If that is null, it runs in the user's own folder.
   */
  public RunResult runInCopy(
      List<String> command, @Nullable FolderCopies folder, byte[] input, Duration limit)
      throws IOException {
    return folder == null
        ? run(outsideSandbox(command), input, limit)
        : folder.use(copy -> run(inFolder(command, folder.directory(), copy), input, limit));
  }

  /**
   * The process that runs a command in {@code directory}. It really uses the files in {@code copy},
   * which is either the folder from {@link Workspace#newFolder} that holds the directory, or a copy
   * of that folder.
   */
  private ProcessBuilder inFolder(List<String> command, Path directory, Path copy) {
    Path top = workspace.folderAround(directory);
    Path start = sandbox == null ? copy.resolve(top.relativize(directory)) : directory;
    ProcessBuilder builder =
        sandbox == null
            ? outsideSandbox(command).directory(start.toFile())
            : sandbox.enclose(command, copy, top, directory);
    builder.environment().put("TMPDIR", start.toString());
    return builder;
  }

  private ProcessBuilder outsideSandbox(List<String> command) {
    if (sandbox != null) {
      throw new IllegalStateException("a command in the sandbox needs a folder");
    }
    List<String> words = new ArrayList<>(setsid == null ? List.of() : List.of(setsid.toString()));
    words.addAll(command);
    return new ProcessBuilder(words);
  }

  /** Runs a process until it exits, or until it reaches the time limit or the output limit. */
  private RunResult run(ProcessBuilder builder, byte[] input, Duration limit) throws IOException {
    File in = workspace.write(workspace.newName(), input).toFile();
    File out = workspace.write(workspace.newName(), "").toFile();
    File err = workspace.write(workspace.newName(), "").toFile();
    try {
      builder.redirectInput(in).redirectOutput(out).redirectError(err);
      builder.environment().putAll(variables);
      RunResult run = await(builder, out, err, limit);
      workspace.disk().requireCanGrow(out.toPath());
      return run;
    } finally {
      List.of(in, out, err).forEach(File::delete);
      // After Ctrl-C the files are gone, and any other error follows from that.
      workspace.requireOpen();
    }
  }

  private RunResult await(ProcessBuilder builder, File out, File err, Duration limit)
      throws IOException {
    Stop stop = sandbox == null && setsid != null ? Stop.KILL_GROUP : Stop.KILL;
    Process process = workspace.children().start(builder, stop);
    long start = System.nanoTime();
    RunClock clock = new RunClock(process);
    String notice = "";
    Ending ending = null;
    Duration time = Duration.ZERO;
    try {
      for (int polls = 1; ending == null; polls++) {
        boolean exited = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        time = Duration.ofNanos(System.nanoTime() - start);
        boolean counts = sandbox != null && !exited && polls % POLLS_FOR_A_COUNT == 0;
        String excess = counts ? Sandbox.excess(process) : null;
        if (out.length() + err.length() > OUTPUT_LIMIT) {
          ending = Ending.TOO_MUCH_OUTPUT;
        } else if (exited) {
          ending = Ending.EXITED;
        } else if (clock.used(time).compareTo(limit) >= 0) {
          ending = Ending.OUT_OF_TIME;
        } else if (excess != null) {
          notice = "\nKilled\npetitc ended it, because " + excess + "\n";
          ChildProcesses.kill(process);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      workspace.children().end(process);
    }
    int kept = ending == Ending.EXITED ? OUTPUT_LIMIT : KEPT_BYTES;
    String errors = new String(read(err, kept), UTF_8) + notice;
    return ending == Ending.EXITED
        ? RunResult.of(process.exitValue(), read(out, kept), errors, time)
        : new RunResult(ending, process.exitValue(), read(out, kept), errors, time);
  }

  private static byte[] read(File file, int limit) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return in.readNBytes(limit);
    }
  }
}
