package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import petit.files.Folders;

/** Waits until a source in a folder is saved. It polls, which works on every file system. */
public final class FolderWatcher {
  private static final long POLL_MILLISECONDS = 250;
  private static final int RUNS_IN_A_ROW = 4;

  /** In C, lex and yacc, or in a Makefile. */
  private static final Pattern INCLUDE =
      Pattern.compile("(?m)^[ \t]*#[ \t]*include *\"([^\"\\x00]+)\"|^-?include +([\\w./-]+)");

  private final List<Path> folders;
  private final Predicate<Path> isWatched;
  private final Set<Path> included = new HashSet<>();
  private Map<Path, String> seen = Map.of();

  /** For each file, during how many runs in a row it has changed. */
  private final Map<Path, Integer> changedInRuns = new HashMap<>();

  /** Changes count from now on, so a save during a run is not missed. */
  public FolderWatcher(List<Path> folders, Predicate<Path> isWatched) {
    this.folders = folders;
    this.isWatched = isWatched;
    seen = snapshot();
  }

  /**
   * Call this after a run. It returns when a file has changed, and has then stayed the same for a
   * moment.
   *
   * @param runMayWrite if so, a file that changes during several runs in a row is taken to be the
   *     run's own
   */
  public void awaitChange(boolean runMayWrite) throws InterruptedIOException {
    Map<Path, String> before = seen;
    seen = snapshot();
    Set<Path> changed = changes(before, seen);
    changedInRuns.keySet().retainAll(changed);
    changed.forEach(file -> changedInRuns.merge(file, 1, Integer::sum));
    boolean isPending =
        changedInRuns.values().stream().anyMatch(runs -> !runMayWrite || runs < RUNS_IN_A_ROW);
    for (boolean isChanging = true; isChanging || !isPending; ) {
      try {
        Thread.sleep(POLL_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
      Map<Path, String> last = seen;
      seen = snapshot();
      isChanging = !seen.equals(last);
      isPending |= isChanging;
    }
  }

  private static Set<Path> changes(Map<Path, String> before, Map<Path, String> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .filter(it -> !Objects.equals(before.get(it), after.get(it)))
        .collect(Collectors.toSet());
  }

  /** The date and size of each file. */
  private Map<Path, String> snapshot() {
    Map<Path, String> files = new HashMap<>();
    Set<Path> visited = new HashSet<>();
    IOConsumer<List<Path>> addWatched =
        found -> found.stream().filter(isWatched).forEach(file -> add(file, files));
    for (Path folder : folders) {
      // A folder may be unreadable, or have just been removed. The others are still watched.
      Uncheck.run(() -> Folders.walkVisible(folder, visited, addWatched, unreadable -> {}));
    }
    List.copyOf(included).forEach(file -> add(file, files));
    return files;
  }

  /** Adds a file. If it is new or has changed, this also reads which files it includes. */
  private void add(Path file, Map<Path, String> files) {
    String state = file.toFile().lastModified() + " " + file.toFile().length();
    if (files.put(file, state) != null
        || state.equals(seen.get(file))
        || !Files.isRegularFile(file)
        || file.toFile().length() > 1 << 20) {
      return;
    }
    try {
      for (MatchResult name :
          INCLUDE.matcher(Files.readString(file, ISO_8859_1)).results().toList()) {
        Path other =
            file.resolveSibling(requireNonNullElse(name.group(1), name.group(2))).normalize();
        if (!other.toString().endsWith(".tab.h") && included.add(other)) {
          add(other, files);
        }
      }
    } catch (IOException | InvalidPathException e) {
      // Then it includes nothing that could be watched.
    }
  }
}
