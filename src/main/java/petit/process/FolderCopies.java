package petit.process;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.io.function.IOFunction;
import petit.files.Folders;

/**
 * Gives each run a folder that is just as a build left it, and that no other run uses meanwhile.
 *
 * <p>Copying takes longer than most runs. So a copy is used again, and only what the last run
 * changed in it is put back. Several threads may share this.
 */
public final class FolderCopies implements AutoCloseable {
  /**
   * A copy, which is alone in {@code holder}, so that even {@code ../file} is not shared.
   *
   * @param states of all that was in the holder before the last run
   */
  private record Copy(Path holder, Map<Path, Object> states) {}

  private static final String COPY = "copy";

  private final Workspace workspace;
  private final Path directory;
  private final Path top;
  private final Queue<Copy> unused = new ConcurrentLinkedQueue<>();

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
  <T> T use(IOFunction<Path, T> job) throws IOException {
    Copy used = unused.poll();
    Copy copy = used == null ? newCopy() : restored(used);
    try {
      return job.apply(copy.holder().resolve(COPY));
    } finally {
      unused.add(copy);
    }
  }

  private Copy newCopy() throws IOException {
    Path holder = workspace.newFolder();
    Path root = Files.createDirectory(holder.resolve(COPY));
    Folders.walk(
        top,
        (path, attributes) -> {
          if (!attributes.isOther()) { // Reading a named pipe would never end.
            copy(path, root.resolve(top.relativize(path)));
          }
          return true;
        });
    return new Copy(holder, states(holder));
  }

  private Copy restored(Copy copy) throws IOException {
    Path root = copy.holder().resolve(COPY);
    try {
      Map<Path, Object> found = states(copy.holder());
      if (found.equals(copy.states())) {
        return copy;
      }
      found.forEach(
          (path, state) -> {
            if (!state.equals(copy.states().get(path))) {
              Folders.delete(path);
            }
          });
      for (Path path : copy.states().keySet()) {
        if (!Files.exists(path, NOFOLLOW_LINKS)) {
          copy(top.resolve(root.relativize(path)), path);
        }
      }
      return new Copy(copy.holder(), states(copy.holder()));
    } catch (IOException e) {
      // A run can damage its copy beyond repair, for example with chmod.
      Folders.delete(copy.holder());
      return newCopy();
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

  /**
   * For each path below a folder, the attributes that show a change. A folder precedes its files.
   */
  private static Map<Path, Object> states(Path folder) throws IOException {
    Map<Path, Object> states = new LinkedHashMap<>();
    Folders.walk(
        folder,
        (path, it) -> {
          String names =
              it.isDirectory() ? "unix:mode" : "unix:mode,size,ino,ctime,lastModifiedTime";
          states.put(path, Files.readAttributes(path, names, NOFOLLOW_LINKS));
          return true;
        });
    return states;
  }

  /** Deletes the copies. */
  @Override
  public void close() {
    unused.forEach(copy -> Folders.delete(copy.holder()));
    unused.clear();
  }
}
