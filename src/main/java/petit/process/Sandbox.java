package petit.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.files.Folders;
import petit.host.Platform;
import petit.host.ToolException;

/**
 * Runs commands in bubblewrap. A command can read the system's tools, and write in one folder. It
 * sees no other file of the user's, no other process, and no network.
 */
public final class Sandbox {
  private static final long MEMORY_BYTES = 2L << 30;
  private static final int PROCESSES = 256;

  /** The limit for one file, and for all of {@code /tmp}. */
  private static final int FILE_BYTES = 256 << 20;

  private static final Pattern SYSTEM = Pattern.compile("usr|opt|s?bin|lib(?:32|64|x32)?");

  /** The parts of {@code /etc} that compilers need. Other parts may hold secrets. */
  private static final Pattern SETTINGS =
      Pattern.compile("alternatives|ld\\.so\\..*|ld-musl.*|java.*|python.*|clang");

  /** The paths that the sandbox makes for itself. */
  private static final Pattern OWN = Pattern.compile("/|/tmp|/etc/passwd|/(?:dev|proc)(?:/.*)?");

  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

  private final List<String> start = new ArrayList<>();
  private final List<String> end = new ArrayList<>();

  /** The system's files and folders that a command can read. */
  private final List<Path> visible = new ArrayList<>();

  /** The folders inside those that look empty to a command. */
  private final List<Path> covered = new ArrayList<>();

  /**
   * Makes a sandbox, and checks that it works.
   *
   * @param secrets files and folders to hide, even if they are among the system's
   * @param shared a file that every command may read, if it exists
   * @throws ToolException if this machine cannot make a sandbox
   */
  public Sandbox(ToolSearch search, Workspace workspace, List<Path> secrets, Path shared)
      throws IOException {
    Path bwrap = search.find("bwrap");
    if (bwrap == null) {
      throw unavailable("the package bubblewrap is not installed" + search.howToInstall("bwrap"));
    }
    String limits = "ulimit -c 0; ulimit -f " + FILE_BYTES / 512 + " 2>/dev/null; exec \"$@\"";
    add(start, "/bin/sh", "-c", limits, "sh", bwrap);
    add(start, "--unshare-all", "--new-session", "--die-with-parent", "--cap-drop", "ALL");
    show(Path.of("/"), SYSTEM);
    show(Path.of("/etc"), SETTINGS);
    add(start, "--proc", "/proc", "--dev", "/dev");
    Supervisor outside = Supervisor.plain(workspace);
    Path folder = workspace.newFolder();
    // bubblewrap cannot limit the size of a folder before version 0.7, or if it is setuid.
    List<String> withSize = new ArrayList<>();
    add(withSize, bwrap, "--ro-bind", "/", "/", "--size", 4096, "--tmpfs", "/proc");
    add(withSize, "/bin/sh", "-c", ":");
    boolean limitsSize = outside.run(withSize, folder, Duration.ofMinutes(1)).succeeded();
    for (String temporary : List.of("/tmp", "/dev/shm")) {
      if (limitsSize) {
        add(start, "--size", FILE_BYTES);
      }
      add(start, "--tmpfs", temporary);
    }
    // Programs such as whoami need the user's name. The real file would show all the other users.
    String ids =
        Files.getAttribute(folder, "unix:uid") + ":" + Files.getAttribute(folder, "unix:gid");
    Path users = workspace.write(workspace.newName(), "student:x:" + ids + "::/tmp:/bin/sh\n");
    add(start, "--ro-bind", users, "/etc/passwd");
    hide(secrets);
    add(start, "--ro-bind-try", shared, shared);
    add(end, "--remount-ro", "/dev", "--remount-ro", "/proc", "--remount-ro", "/", "--");
    // For a missing program a shell exits with 127. bubblewrap would exit with 1, as programs do.
    add(end, "/bin/sh", "-c", "exec \"$@\"", "sh");
    RunResult trial =
        outside.in(this).run(List.of("/bin/sh", "-c", "exit 0"), folder, Duration.ofMinutes(1));
    if (trial.status() != 0) {
      throw unavailable("bwrap does not work here: " + trial.err().strip());
    }
  }

  private static ToolException unavailable(String reason) {
    String advice = Platform.CURRENT.adviceOnSandbox(reason);
    return new ToolException(
        ("there is no sandbox for the students' code: " + reason)
            + (advice.isEmpty() ? "" : "\n" + advice)
            + "\nWith --no-sandbox it goes on, but a student's code can then read and change all your files.");
  }

  private static void add(List<String> words, Object... more) {
    Stream.of(more).forEach(word -> words.add(word.toString()));
  }

  /** Makes some of a folder's entries readable. */
  private void show(Path folder, Pattern names) throws IOException {
    List<Path> shown =
        Folders.children(folder).stream()
            .filter(it -> names.matcher(it.toFile().getName()).matches())
            .toList();
    for (Path path : shown) {
      if (Files.isSymbolicLink(path)) {
        add(start, "--symlink", Files.readSymbolicLink(path), path);
      } else {
        add(start, "--ro-bind", path, path);
      }
    }
    visible.addAll(shown);
  }

  /**
   * Covers each secret's folder with an empty one. A file may not exist yet, but its folder does.
   */
  private void hide(List<Path> secrets) throws IOException {
    SortedSet<Path> folders = new TreeSet<>();
    for (Path secret : secrets) {
      File file = secret.toFile().getCanonicalFile();
      folders.add((file.isDirectory() ? file : requireNonNull(file.getParentFile())).toPath());
    }
    for (Path folder : folders) {
      if (visible.stream().anyMatch(folder::startsWith)
          && covered.stream().noneMatch(folder::startsWith)
          && !Path.of("/usr/bin").startsWith(folder)) {
        covered.add(folder);
        add(start, "--tmpfs", folder);
        add(end, "--remount-ro", folder);
      }
    }
  }

  /** Whether a command cannot see this file or folder, which exists outside the sandbox. */
  public boolean hides(Path path) throws IOException {
    return !OWN.matcher(path.toString()).matches() && !(shows(path) && shows(path.toRealPath()));
  }

  private boolean shows(Path path) {
    return visible.stream().anyMatch(path::startsWith)
        && covered.stream().noneMatch(path::startsWith);
  }

  /**
   * The process that runs a command in the sandbox, with none of the user's variables.
   *
   * @param writable the one folder that it can change
   * @param shownAs the path of that folder inside the sandbox
   */
  ProcessBuilder enclose(List<String> command, Path writable, Path shownAs, Path directory) {
    List<String> words = new ArrayList<>(start);
    add(words, "--bind", writable, shownAs, "--chdir", directory);
    words.addAll(end);
    words.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(words).directory(writable.toFile());
    builder.environment().keySet().removeIf(name -> !passesOn(name));
    builder.environment().put("HOME", "/tmp");
    return builder;
  }

  /** Whether a command gets the user's value of this environment variable. */
  public static boolean passesOn(String variable) {
    return variable.matches("PATH|LANG|LC_\\w+");
  }

  /**
   * Says which limit a command and its children have passed, or returns null. The system's own
   * limits would not do: the sanitizers reserve terabytes, and root may start any number of
   * processes.
   */
  static @Nullable String excess(Process process) {
    List<ProcessHandle> all = process.descendants().toList();
    if (all.size() > PROCESSES) {
      return "it started more than " + PROCESSES + " processes";
    }
    return all.stream().mapToLong(Sandbox::residentBytes).sum() > MEMORY_BYTES
        ? "it used more than " + (MEMORY_BYTES >> 30) + " GiB of memory"
        : null;
  }

  private static long residentBytes(ProcessHandle process) {
    try {
      Matcher size =
          RESIDENT.matcher(
              Files.readString(Path.of("/proc/" + process.pid() + "/status"), ISO_8859_1));
      return size.find() ? Long.parseLong(size.group(1)) << 10 : 0;
    } catch (IOException e) {
      return 0; // It has just ended.
    }
  }
}
