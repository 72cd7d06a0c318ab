package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sandbox for several commands, because making it takes longer than most commands do.
 *
 * <p>Its first process is a shell, which reads the commands from a pipe. After each, the shell
 * kills all other processes in the sandbox and prints the exit status. If a command has to be
 * stopped, or leaves a temporary file, the whole sandbox ends, and the next command gets a new one.
 */
final class SharedSandbox implements AutoCloseable {
  private static final int KILLED = 137;

  /** Starts a shell in a sandbox that also shows the given folder. */
  interface Starter {
    Process start(Path links) throws IOException;
  }

  private final Workspace workspace;
  private final Starter starter;

  /**
   * Has hard links to each command's input and output files. A command can replace a link, but
   * petitc reads the file by its other name, which the command cannot see.
   */
  private final Path links;

  /** Patterns for the shell, which match all that is in the temporary folders. */
  private final String temporaryFiles;

  private @Nullable Process shell;

  SharedSandbox(Workspace workspace, Starter starter) throws IOException {
    this.workspace = workspace;
    this.starter = starter;
    links = workspace.newFolder();
    // The workspace may be in /tmp. The folders above it are then temporary too.
    temporaryFiles =
        Stream.concat(
                Stream.of(Path.of("/tmp")),
                Stream.iterate(links.getParent(), Objects::nonNull, Path::getParent))
            .map(folder -> quote(folder) + "/* " + quote(folder) + "/.*")
            .collect(joining(" "));
  }

  /** Returns null if the command needs a sandbox of its own, as on a disk without hard links. */
  @Nullable Running start(List<String> command, File in, File out, File err) throws IOException {
    List<Path> linked = new ArrayList<>();
    try {
      for (File file : List.of(in, out, err)) {
        linked.add(Files.createLink(links.resolve(file.getName()), file.toPath()));
      }
    } catch (IOException e) {
      endShell();
      return null;
    }
    if (shell == null || !shell.isAlive()) {
      endShell();
      shell = starter.start(links);
    }
    ShellCommand running = new ShellCommand(shell, command, linked);
    new Thread(running::sendAndRead).start();
    return running;
  }

  /** Prints three digits for the exit status, and then 0 if the command left no temporary file. */
  private String script(List<String> command, List<Path> files) {
    return String.join(
        "\n",
        "set -- " + temporaryFiles + "; before=$*",
        ("(exec " + command.stream().map(Shell::quote).collect(joining(" ")) + ")")
            + (" <"
                + quote(files.get(0))
                + " >"
                + quote(files.get(1))
                + " 2>"
                + quote(files.get(2))),
        "status=$?",
        // `kill -9 -1` kills every other process. `$$ = 1` makes sure that this is the sandbox.
        "[ $$ = 1 ] && kill -9 -1",
        "set -- " + temporaryFiles + "; [ \"$*\" = \"$before\" ]",
        "printf %03d%d $status $?\n");
  }

  private static String quote(Path path) {
    return Shell.quote(path.toString());
  }

  private void endShell() throws InterruptedIOException {
    if (shell != null) {
      workspace.end(shell);
      shell = null;
    }
  }

  /** At the end of its input the shell exits. Then no process is left in the sandbox. */
  @Override
  public void close() throws IOException {
    try {
      if (shell != null) {
        shell.getOutputStream().close();
        shell.waitFor(1, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      endShell();
      Workspace.delete(links);
    }
  }

  private final class ShellCommand implements Running {
    private final Process process;
    private final List<Path> files;
    private final String script;
    private final CountDownLatch answered = new CountDownLatch(1);
    private volatile String answer = "";

    ShellCommand(Process process, List<String> command, List<Path> files) {
      this.process = process;
      this.files = files;
      script = script(command, files);
    }

    /** A pipe has no time limit, so this has a thread of its own. */
    void sendAndRead() {
      try {
        process.getOutputStream().write(script.getBytes(UTF_8));
        process.getOutputStream().flush();
        answer = new String(process.getInputStream().readNBytes(4), UTF_8);
      } catch (IOException e) {
        // The shell has ended, so there is no answer.
      }
      answered.countDown();
    }

    @Override
    public Process process() {
      return process;
    }

    @Override
    public boolean waitFor(int milliseconds) throws InterruptedException {
      return answered.await(milliseconds, TimeUnit.MILLISECONDS);
    }

    @Override
    public int end() throws IOException {
      files.forEach(file -> file.toFile().delete());
      String known = answer; // It may still arrive while the shell is being ended.
      if (!known.matches("\\d{3}0")) {
        endShell();
      }
      return known.matches("\\d{4}") ? Integer.parseInt(known.substring(0, 3)) : KILLED;
    }
  }
}
