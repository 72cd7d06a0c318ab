package petit.cli;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * The files that results are written to before they get their names. None outlasts Ctrl-C. With
 * {@code deleteOnExit}, a batch would end by trying to delete every one that it ever had.
 */
final class Drafts extends Thread {
  static final Drafts OPEN = new Drafts();

  static {
    Runtime.getRuntime().addShutdownHook(OPEN);
  }

  private final Set<File> unfinished = new HashSet<>();
  private boolean stopping;

  private Drafts() {}

  synchronized File createBeside(Path file) throws IOException {
    if (stopping) {
      throw new InterruptedIOException();
    }
    File draft;
    do {
      draft = file.resolveSibling(".petitc-" + Long.toHexString(System.nanoTime())).toFile();
    } while (!draft.createNewFile());
    unfinished.add(draft);
    return draft;
  }

  /** It has been renamed or deleted. */
  synchronized void forget(File draft) {
    unfinished.remove(draft);
  }

  @Override
  public synchronized void run() {
    stopping = true;
    for (File draft : unfinished) {
      draft.delete();
    }
  }
}
