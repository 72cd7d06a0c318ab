package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import petit.host.ToolException;

/**
 * Runs programs that may crash, hang or print without end.
 *
 * <p>Each runs in a process group of its own, where the system has {@code setsid}, so that ending
 * it also ends whatever it has left in the background. Only a {@link Sandbox} protects the user's
 * files.
 */
public final class Supervisor {
  /** The number of bytes that a program may print, on standard output and error together. */
  public static final int OUTPUT_LIMIT = 16 << 20;

  /** The number of bytes of output that are kept if a program has to be stopped. */
  private static final int KEPT_BYTES = 1 << 12;

  private static final int POLL_MILLISECONDS = 10;

  /** Counting a sandbox's processes and memory takes longer, so it is done less often. */
  private static final int POLLS_FOR_A_COUNT = 5;

  /** Why a run ended. */
  public enum StopReason {
    EXITED,
    OUT_OF_TIME,
    TOO_MUCH_OUTPUT
  }

  /** The result of a run. If a signal ended it, the status is 128 plus the number of the signal. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record RunResult(
      StopReason stopReason, int status, byte[] outBytes, String err, Duration time) {
    public String out() {
      return new String(outBytes, UTF_8);
    }
  }

  /** See {@link #stoppingAtTimeOut}. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Work that runs commands. */
  public interface Runs<T> {
    T run() throws IOException;
  }

  private final Workspace workspace;
  private final @Nullable Path setsid;
  private final Map<String, String> variables;
  private final @Nullable Sandbox sandbox;
  private final boolean stopsAtTimeOut;
  private final SimplePrograms simple = new SimplePrograms();
  private final Map<Path, SharedSandbox> shared = new ConcurrentHashMap<>();

  /** {@code variables} are added to the environment of each program. */
  public Supervisor(Workspace workspace, ToolSearch search, Map<String, String> variables)
      throws ToolException {
    this(workspace, search.find("setsid"), variables, null, false);
  }

  private Supervisor(
      Workspace workspace,
      @Nullable Path setsid,
      Map<String, String> variables,
      @Nullable Sandbox sandbox,
      boolean stopsAtTimeOut) {
    this.workspace = workspace;
    this.setsid = setsid;
    this.variables = variables;
    this.sandbox = sandbox;
    this.stopsAtTimeOut = stopsAtTimeOut;
  }

  /** A new supervisor, which runs everything in the sandbox if there is one. */
  public Supervisor in(@Nullable Sandbox other) {
    return new Supervisor(workspace, setsid, variables, other, stopsAtTimeOut);
  }

  /** A new supervisor, which throws {@link OutOfTime} when a run reaches its time limit. */
  public Supervisor stoppingAtTimeOut() {
    return new Supervisor(workspace, setsid, variables, sandbox, true);
  }

  /**
   * Runs a command until it exits, or until it reaches the time limit or the output limit.
   *
   * @param directory where it runs, or null for petitc's own working directory
   */
  public RunResult run(List<String> command, @Nullable Path directory, byte[] input, Duration limit)
      throws IOException {
    File in = workspace.write(workspace.newName(), input).toFile();
    File out = workspace.write(workspace.newName(), "").toFile();
    File err = workspace.write(workspace.newName(), "").toFile();
    SharedSandbox open = directory == null ? null : shared.get(directory);
    Running running = open == null ? null : open.start(command, in, out, err);
    if (running == null) {
      ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command));
      Consumer<Process> killer = contain(builder, directory);
      builder.redirectInput(in).redirectOutput(out).redirectError(err);
      running = new Running.OwnProcess(workspace, start(builder, directory, killer));
    }
    long start = System.nanoTime();
    StringBuilder notice = new StringBuilder();
    StopReason stopReason;
    Duration time;
    int status;
    try {
      stopReason = await(running, out, err, start + limit.toNanos(), notice);
      time = Duration.ofNanos(System.nanoTime() - start);
    } finally {
      status = running.end();
    }
    String errors = new String(bytes(err, stopReason), UTF_8) + notice;
    RunResult run = new RunResult(stopReason, status, bytes(out, stopReason), errors, time);
    workspace.checkCanGrow(out);
    List.of(in, out, err).forEach(File::delete);
    if (stopsAtTimeOut && stopReason == StopReason.OUT_OF_TIME) {
      throw new OutOfTime();
    }
    return run;
  }

  /** Runs a command that needs no input. */
  public RunResult run(List<String> command, Path directory, Duration limit) throws IOException {
    return run(command, directory, new byte[0], limit);
  }

  /**
   * Does the work, with one sandbox for all its commands in that directory. No other thread may run
   * a command there.
   */
  public <T> T inOneSandbox(@Nullable Path directory, Runs<T> work) throws IOException {
    if (sandbox == null || !sandbox.canBeShared() || directory == null) {
      return work.run();
    }
    Path writable = workspace.folderAround(directory);
    SharedSandbox.Starter starter =
        links -> start(sandbox.sharedShell(writable, directory, links), directory, Workspace::kill);
    try (SharedSandbox open = new SharedSandbox(workspace, starter)) {
      shared.put(directory, open);
      return work.run();
    } finally {
      shared.remove(directory);
    }
  }

  private Process start(ProcessBuilder builder, @Nullable Path directory, Consumer<Process> killer)
      throws IOException {
    builder.environment().putAll(variables);
    if (directory != null) {
      builder.directory(directory.toFile()).environment().put("TMPDIR", directory.toString());
    }
    return workspace.start(builder, killer);
  }

  /** Makes sure that all the processes of a command can be ended, and returns how to end them. */
  private Consumer<Process> contain(ProcessBuilder builder, @Nullable Path directory) {
    String program = builder.command().get(0);
    if (sandbox != null) {
      sandbox.enclose(builder, workspace.folderAround(requireNonNull(directory)), directory);
    } else if (setsid != null
        && !(program.startsWith("./")
            && simple.contains(requireNonNullElse(directory, Path.of("")).resolve(program)))) {
      builder.command().add(0, setsid.toString());
      return workspace::killGroup;
    }
    return Workspace::kill;
  }

  /** If the process passes a limit of the sandbox, it is killed, and {@code notice} says why. */
  private StopReason await(Running running, File out, File err, long deadline, StringBuilder notice)
      throws IOException {
    try {
      for (int polls = 1; ; polls++) {
        boolean exited = running.waitFor(POLL_MILLISECONDS);
        if (out.length() + err.length() > OUTPUT_LIMIT) {
          return StopReason.TOO_MUCH_OUTPUT;
        } else if (exited) {
          return StopReason.EXITED;
        } else if (System.nanoTime() - deadline > 0) {
          return StopReason.OUT_OF_TIME;
        }
        String excess =
            sandbox != null && polls % POLLS_FOR_A_COUNT == 0
                ? Sandbox.excess(running.process())
                : null;
        if (excess != null) {
          notice.append("\nKilled\npetitc ended it, because " + excess + "\n");
          Workspace.kill(running.process());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private static byte[] bytes(File file, StopReason stopReason) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return in.readNBytes(stopReason == StopReason.EXITED ? OUTPUT_LIMIT : KEPT_BYTES);
    }
  }
}
