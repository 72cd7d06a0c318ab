package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import petit.files.Folders;
import petit.host.ShutdownHooks;
import petit.host.ToolException;

/**
 * A temporary folder. Closing it ends the processes that were started for it and removes the
 * folder, and so does Ctrl-C.
 */
public final class Workspace implements AutoCloseable {
  /** After Ctrl-C, another thread may still add a file while the folder is being emptied. */
  private static final int TRIES_TO_DELETE = 5;

  private final Path parent;
  private final Path folder;
  private final ChildProcesses children = new ChildProcesses();
  private final AtomicInteger names = new AtomicInteger();
  private final Thread onExit = new Thread(this::cleanUp);

  /** Makes a folder in {@code TMPDIR} if that is set, or else in the system's temporary folder. */
  public Workspace(Map<String, String> environment) throws IOException {
    String chosen = environment.getOrDefault("TMPDIR", "");
    Path given = Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    parent = given.toAbsolutePath();
    synchronized (this) { // The hook comes first, and waits until there is a folder to remove.
      ShutdownHooks.add(onExit);
      try {
        folder = privateFolderIn(parent);
      } catch (IOException e) {
        ShutdownHooks.remove(onExit);
        throw new ToolException("cannot make a temporary folder in " + given + "; set TMPDIR");
      }
    }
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

  public ChildProcesses children() {
    return children;
  }

  public Disk disk() {
    return new Disk(this);
  }

  /** Throws after Ctrl-C, which removes the files and ends the processes. */
  public void requireOpen() throws InterruptedIOException {
    children.requireOpen();
  }

  /**
   * Does a short job that must not be cut off. Closing waits for it, and after that it is skipped.
   */
  public synchronized void whileOpen(Runnable job) {
    if (children.isOpen()) {
      job.run();
    }
  }

  Path parent() {
    return parent;
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  /** A path that has not been used yet. */
  public Path newName() {
    return file("n" + names.incrementAndGet());
  }

  /** Makes a subfolder, so that parallel jobs do not share files. */
  public Path newFolder() throws IOException {
    try {
      return Files.createDirectory(newName());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The folder from {@link #newFolder} that a path is in. */
  public Path folderAround(Path path) {
    return folder.resolve(folder.relativize(path).getName(0));
  }

  public Path write(Path file, String text) throws IOException {
    return write(file, text.getBytes(UTF_8));
  }

  public Path write(Path file, byte[] bytes) throws IOException {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** What to throw if a file in the workspace cannot be written. */
  public IOException failure(IOException cause) {
    return children.isOpen()
        ? new DiskFull(this, cause.getMessage())
        : new InterruptedIOException();
  }

  @Override
  public void close() {
    cleanUp();
    ShutdownHooks.remove(onExit);
  }

  private synchronized void cleanUp() {
    children.close();
    for (int i = 0; i < TRIES_TO_DELETE && folder != null && Files.exists(folder); i++) {
      Folders.delete(folder);
    }
  }
}
