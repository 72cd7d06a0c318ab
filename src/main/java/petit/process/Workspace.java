package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.host.ShutdownHooks;
import petit.host.ToolException;

/**
 * A temporary folder, and the processes started for it. Closing it ends them and removes the
 * folder, and so does Ctrl-C.
 */
public final class Workspace implements AutoCloseable {
  private static final int INTERRUPTED = 130;

  /** Roughly the disk space that a tool needs to link a small program. */
  private static final int TOOL_BYTES = 32 << 10;

  /** A tool may remove its incomplete output, and then only its message shows what happened. */
  private static final Pattern NO_SPACE =
      Pattern.compile(
          "No space left on device|Disk quota exceeded|File too large|File size limit exceeded");

  static {
    // By default Java starts a helper program for each process, which doubles the cost of a short
    // run. Java 25 warns about this setting.
    if (Shell.IS_LINUX && Runtime.version().feature() < 25) {
      System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
    }
  }

  public final Map<String, String> environment;
  private final Path folder;
  private final Map<Process, Consumer<Process>> children = new ConcurrentHashMap<>();

  /** Many threads may start processes at once, but not while the workspace is closing. */
  private final ReadWriteLock closing = new ReentrantReadWriteLock();

  private final AtomicInteger names = new AtomicInteger();
  private final ProcessGroups groups = new ProcessGroups();
  private final Thread onExit = new Thread(this::cleanUp);
  private boolean closed;
  private volatile @Nullable ToolException lastWriteError;

  /** Makes a folder in {@code TMPDIR} if that is set, or else in the system's temporary folder. */
  public Workspace(Map<String, String> environment) throws IOException {
    this.environment = environment;
    String chosen = environment.getOrDefault("TMPDIR", "");
    Path parent = Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    try {
      folder = privateFolderIn(parent).toAbsolutePath();
    } catch (IOException e) {
      throw new ToolException("cannot make a temporary folder in " + parent + "; set TMPDIR");
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** As {@code Files.createTempDirectory}, whose secure random numbers take 30 ms to start. */
  private static Path privateFolderIn(Path parent) throws IOException {
    try {
      return Files.createDirectory(
          parent.resolve("petitc-" + System.nanoTime()),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
      return Files.createTempDirectory(parent, "petitc-");
    }
  }

  /** Throws after Ctrl-C, which removes the files and ends the processes. */
  public synchronized void requireOpen() throws InterruptedIOException {
    if (closed) {
      throw new InterruptedIOException();
    }
  }

  /** The latest error that suggests a full disk, or null. It may explain why other work failed. */
  public @Nullable ToolException lastWriteError() {
    return lastWriteError;
  }

  /** Throws unless a file of that size can be written. */
  public synchronized void requireSpace(int bytes) throws IOException {
    try {
      write(file("probe"), " ".repeat(bytes));
    } finally {
      delete(file("probe"));
    }
  }

  public long freeBytes() {
    return folder.toFile().getUsableSpace();
  }

  /** The folder from {@link #newFolder} that a path is in. */
  public Path folderAround(Path path) {
    return folder.resolve(folder.relativize(path).getName(0));
  }

  /** Throws if the folder is on a disk that is mounted with {@code noexec}. */
  public void requireRunnable() throws IOException {
    Path probe = write(newName(), "");
    if (probe.toFile().setExecutable(true) && !Files.isExecutable(probe)) {
      throw new ToolException(
          "cannot run programs in "
              + folder.getParent()
              + ", which is mounted noexec; set TMPDIR to another folder");
    }
  }

  /** After a tool has failed, records a write error if lack of space could be the reason. */
  public void checkSpace(String toolOutput) throws IOException {
    Matcher reason = NO_SPACE.matcher(toolOutput);
    if (reason.find()) {
      recordWriteError(reason.group());
      return;
    }
    try {
      requireSpace(TOOL_BYTES);
    } catch (ToolException e) {
      // `write` has already recorded the error.
    }
  }

  /** Records a write error if a file cannot grow, since then a process may have lost output. */
  public void checkCanGrow(File file) {
    try {
      Files.write(file.toPath(), new byte[1], StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      recordWriteError(e.getMessage());
    }
  }

  /** Writes a file in the workspace. A failure names the temporary folder as its cause. */
  public Path write(Path file, String text) throws IOException {
    return write(file, text.getBytes(UTF_8));
  }

  public Path write(Path file, byte[] bytes) throws IOException {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      requireOpen();
      throw recordWriteError(e.getMessage());
    }
  }

  public ToolException recordWriteError(@Nullable String reason) {
    String problem = "cannot write a temporary file in " + folder.getParent() + ": " + reason;
    ToolException error = new ToolException(problem + "; make room there, or set TMPDIR");
    lastWriteError = error;
    return error;
  }

  /** Makes a subfolder, so that parallel jobs do not share files. */
  public synchronized Path newFolder() throws IOException {
    requireOpen();
    try {
      return Files.createDirectory(newName());
    } catch (IOException e) {
      throw recordWriteError(e.getMessage());
    }
  }

  /** A path that has not been used yet. */
  public Path newName() {
    return file("n" + names.incrementAndGet());
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  /**
   * Starts a process. Unless {@link #end} comes first, closing the workspace calls {@code killer}.
   */
  public Process start(ProcessBuilder builder, Consumer<Process> killer) throws IOException {
    OuterEnvironment.restore(builder.environment());
    closing.readLock().lock();
    try {
      requireOpen();
      Process child = builder.start();
      children.put(child, killer);
      return child;
    } finally {
      closing.readLock().unlock();
    }
  }

  /** Ends a process now, with whatever it has left running. */
  public synchronized void end(Process child) throws InterruptedIOException {
    requireOpen();
    requireNonNull(children.remove(child)).accept(child);
  }

  /** Runs a process to its end, and returns its exit status. */
  public int run(ProcessBuilder builder) throws IOException {
    try {
      return start(builder, Workspace::stop).waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  /** Runs a tool in the folder, without a shell. Its output is shown only if it fails. */
  public void runTool(Path tool, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(tool.toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("TMPDIR", folder.toString());
    Path log = file("tool.log");
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    int status = run(builder);
    synchronized (this) {
      if (closed || status == INTERRUPTED) {
        throw new InterruptedIOException();
      } else if (status != 0) {
        String output = new String(Files.readAllBytes(log), UTF_8).strip();
        checkSpace(output);
        throw requireNonNullElse(
            lastWriteError,
            new ToolException(tool + " failed with status " + status + "\n" + output));
      }
    }
  }

  /** Asks a process to exit, gives it a second to write its output, and then kills it. */
  private static void stop(Process process) {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    process.toHandle().destroy();
    process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
    kill(process);
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** Kills a process and its descendants. */
  public static void kill(Process process) {
    if (!process.isAlive()) {
      return;
    }
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  /** Ends the leader of a process group, and the rest of the group. */
  public synchronized void killGroup(Process leader) {
    kill(leader);
    groups.kill(leader.pid());
  }

  @Override
  public void close() {
    cleanUp();
    ShutdownHooks.remove(onExit);
  }

  private void cleanUp() {
    closing.writeLock().lock();
    try {
      endAll();
    } finally {
      closing.writeLock().unlock();
    }
  }

  private synchronized void endAll() {
    closed = true;
    children.forEach((child, killer) -> killer.accept(child));
    children.clear();
    groups.close();
    delete(folder);
  }

  /** Removes a file, or a folder with all that is in it, as far as it can. */
  public static void delete(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        path.toFile().setWritable(true);
        try (DirectoryStream<Path> contents = Files.newDirectoryStream(path)) {
          contents.forEach(Workspace::delete);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException | DirectoryIteratorException e) {
      // Whatever remains is in the temporary folder, where it does no harm.
    }
  }
}
