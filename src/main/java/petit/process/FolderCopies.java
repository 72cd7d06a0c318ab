package petit.process;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import petit.files.Folders;
import petit.host.Parallel;

/**
 * Gives each run a folder that is just as a build left it, and that no other run uses meanwhile.
 *
 * <p>Copying takes longer than most runs. So a copy is used again, and only what the last run
 * changed in it is put back. Several threads may share this.
 */
public final class FolderCopies implements AutoCloseable {
  /** What shows that a file has changed. */
  private record FileState(long size, long modified, boolean isLink, List<Boolean> access) {}

  /** A folder that the user can read, write and enter. Its size and time do not matter. */
  private static final FileState FOLDER = new FileState(-1, 0, false, List.of(true, true, true));

  /** The name of each copy. It is alone in a folder, so that even {@code ../file} is not shared. */
  private static final String COPY = "copy";

  private final Workspace workspace;
  private final Path directory;
  private final Path top;
  private final Queue<Path> unused = new ConcurrentLinkedQueue<>();
  private @Nullable Map<Path, FileState> original;

  /** {@code directory} is where the runs start. It is in a folder that the workspace has made. */
  public FolderCopies(Workspace workspace, Path directory) {
    this.workspace = workspace;
    this.directory = directory;
    this.top = workspace.folderAround(directory);
  }

  /** The directory in the original, in which nothing is run. */
  public Path directory() {
    return directory;
  }

  /** Does a job with a copy of the whole folder from the workspace. */
  <T> T use(Parallel.Job<Path, T> job) throws IOException {
    Path holder = unused.poll();
    if (holder != null && !isRestored(holder)) {
      Folders.delete(holder);
      holder = null;
    }
    if (holder == null) {
      holder = workspace.newFolder();
      restore(holder);
    }
    try {
      return job.run(holder.resolve(COPY));
    } finally {
      unused.add(holder);
    }
  }

  /** A run can damage its copy beyond repair, for example with {@code chmod}. */
  private boolean isRestored(Path holder) {
    try {
      restore(holder);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void restore(Path holder) throws IOException {
    Map<Path, FileState> wanted = original();
    Map<Path, FileState> found = states(holder, Path.of(""));
    List<Path> deleted = new ArrayList<>();
    for (Map.Entry<Path, FileState> file : found.entrySet()) {
      if (!file.getValue().equals(wanted.get(file.getKey()))) {
        Folders.delete(holder.resolve(file.getKey()));
        deleted.add(file.getKey());
      }
    }
    for (Map.Entry<Path, FileState> file : wanted.entrySet()) {
      if (!file.getValue().equals(found.get(file.getKey()))
          || deleted.stream().anyMatch(file.getKey()::startsWith)) {
        copy(top.resolve(Path.of(COPY).relativize(file.getKey())), holder.resolve(file.getKey()));
      }
    }
  }

  private void copy(Path from, Path to) throws IOException {
    try {
      if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
        Files.createDirectory(to);
      } else {
        ChildProcesses.writeExecutable(
            () -> Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES, NOFOLLOW_LINKS));
      }
    } catch (IOException e) {
      workspace.disk().requireNotFull(String.valueOf(e.getMessage()));
      throw e;
    }
  }

  private synchronized Map<Path, FileState> original() throws IOException {
    if (original == null) {
      original = new LinkedHashMap<>(Map.of(Path.of(COPY), FOLDER));
      original.putAll(states(top, Path.of(COPY)));
    }
    return original;
  }

  /** What is below a folder, by its path from there with {@code prefix} before it. */
  private static Map<Path, FileState> states(Path folder, Path prefix) throws IOException {
    Map<Path, FileState> states = new LinkedHashMap<>();
    Folders.walk(
        folder,
        (path, it) -> {
          Path name = prefix.resolve(path.subpath(folder.getNameCount(), path.getNameCount()));
          File file = path.toFile();
          List<Boolean> access = List.of(file.canRead(), file.canWrite(), file.canExecute());
          states.put(
              name,
              it.isDirectory()
                  ? new FileState(-1, 0, false, access)
                  : new FileState(
                      it.size(), it.lastModifiedTime().toMillis(), it.isSymbolicLink(), access));
          return true;
        });
    return states;
  }

  /** Deletes the copies. */
  @Override
  public void close() {
    unused.forEach(Folders::delete);
    unused.clear();
  }
}
