package petit.course.build;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import petit.files.Folders;

/** Waits until a source in a folder is saved. It polls, which works on every file system. */
public final class FolderWatcher {
  private static final long POLL_MILLISECONDS = 250;

  private final List<Path> folders;
  private final Predicate<Path> isWatched;
  private Map<Path, String> seen;

  /** Changes count from now on, so a save during a run is not missed. */
  public FolderWatcher(List<Path> folders, Predicate<Path> isWatched) {
    this.folders = folders;
    this.isWatched = isWatched;
    seen = snapshot();
  }

  public void forgetChanges() {
    seen = snapshot();
  }

  /** Returns when a file has changed, and has then stayed the same for a moment. */
  public void awaitChange() throws InterruptedIOException {
    Map<Path, String> before = seen;
    Map<Path, String> last;
    do {
      last = seen;
      try {
        Thread.sleep(POLL_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
      seen = snapshot();
    } while (seen.equals(before) || !seen.equals(last));
  }

  /** The date and size of each file. */
  private Map<Path, String> snapshot() {
    Map<Path, String> files = new HashMap<>();
    for (Path folder : folders) {
      try {
        for (Path file :
            Folders.files(folder, it -> !Folders.isHidden(it) && Files.isReadable(it))) {
          if (!Folders.isHidden(file) && isWatched.test(file)) {
            files.put(file, file.toFile().lastModified() + " " + file.toFile().length());
          }
        }
      } catch (IOException e) {
        // A folder has just been removed. The next look will show what is left.
      }
    }
    return files;
  }
}
