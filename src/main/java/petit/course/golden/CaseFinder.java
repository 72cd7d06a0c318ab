package petit.course.golden;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import petit.course.work.SourceFolder;
import petit.files.Folders;

/** Collects the cases of the folders and files that it is given. */
public final class CaseFinder {
  /** The file extensions of Petit, and of the languages that the course's project has had. */
  public static final String SOURCE_EXTENSIONS = "pt|c|uc|mc|go|dgo|deigo|java|juc|ja|pas|mpa";

  /** The user has to change the paths or the files. The message says how. */
  public static final class UnclearCases extends IOException {
    private static final long serialVersionUID = 1;

    UnclearCases(String message) {
      super(message);
    }
  }

  /** By the real paths of their expected outputs. */
  private final Map<Path, GoldenCase> cases = new LinkedHashMap<>();

  private final Set<Path> possibleSources = new LinkedHashSet<>();
  private final Set<Path> withoutSource = new LinkedHashSet<>();
  private final Set<Path> unreadableNames = new LinkedHashSet<>();

  boolean isEmpty() {
    return cases.isEmpty();
  }

  /** Call it after the last path has been added. */
  FoundCases result(Predicate<GoldenCase> isRunnable) throws IOException {
    Set<String> kinds =
        cases.values().stream().map(it -> GoldenCase.extension(it.source())).collect(toSet());
    for (Path source : possibleSources) {
      if (kinds.contains(GoldenCase.extension(source))) {
        add(new GoldenCase(source, ""));
      }
    }
    List<GoldenCase> runnable = new ArrayList<>();
    List<GoldenCase> withoutGoldenFile = new ArrayList<>();
    for (GoldenCase test : cases.values()) {
      (isRunnable.test(test) ? runnable : withoutGoldenFile).add(test);
    }
    // Only a Petit program has .err and .status files.
    withoutSource.removeIf(it -> !kinds.contains("pt") && !GoldenCase.extension(it).equals("out"));
    return new FoundCases(
        runnable, withoutGoldenFile, List.copyOf(withoutSource), List.copyOf(unreadableNames));
  }

  /**
   * The folder in which to look if the user names none: the current one, or else the nearest one
   * above it that has cases.
   *
   * @param mayLeave whether to look above the current folder, within the same Git repository
   */
  static Path nearestFolder(boolean mayLeave, Predicate<Path> isWanted) throws IOException {
    Path here = Path.of("").toAbsolutePath();
    Path top = mayLeave ? requireNonNullElse(SourceFolder.repositoryOf(here), here) : here;
    for (Path place = here; place != null && place.startsWith(top); place = place.getParent()) {
      if (hasCases(here.relativize(place), isWanted)) {
        return here.relativize(place);
      }
    }
    return Path.of(".");
  }

  static boolean hasCases(Path folder, Predicate<Path> isWanted) throws IOException {
    CaseFinder finder = new CaseFinder();
    finder.addFolder(folder, isWanted);
    return finder.cases.values().stream().anyMatch(GoldenCase::hasGoldenFile);
  }

  /**
   * Adds the cases of a source that the user has named.
   *
   * @param mayBeNew whether it may lack its golden file
   */
  void addFile(Path file, boolean mayBeNew) throws IOException {
    GoldenCase named = new GoldenCase(file.normalize(), "");
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    } else if (GoldenCase.extension(file).matches("out|err|status")) {
      throw new UnclearCases(file + " is a golden file; name its source file");
    } else if (GoldenCase.extension(file).equals("in")
        && Files.exists(
            file.resolveSibling(file.toFile().getName().replaceFirst("\\..*", ".pt")))) {
      throw new UnclearCases(file + " is an input; name its program");
    }
    List<GoldenCase> own = named.isPetit() ? CaseFolder.casesOf(named.source()) : List.of(named);
    if (!mayBeNew && own.stream().noneMatch(GoldenCase::hasGoldenFile)) {
      throw new UnclearCases(file + " has no " + named.file(".out") + "; --update makes it");
    }
    for (GoldenCase test : own) {
      add(test);
    }
  }

  private void add(GoldenCase test) throws IOException {
    Path expected = test.file(".out").toAbsolutePath();
    Path folder = requireNonNull(expected.getParent()).toRealPath();
    GoldenCase other = cases.putIfAbsent(folder.resolve(expected.getFileName()), test);
    if (other != null
        && !other.source().endsWith(test.source().getFileName())
        && test.hasGoldenFile()) {
      throw new UnclearCases(
          (other.source() + " and " + test.source() + " are both sources for " + test.file(".out"))
              + "\nRename or remove one of them, or name the one to test.");
    }
  }

  /** Adds the cases in and below a folder, from the files that {@code isWanted} accepts. */
  void addFolder(Path top, Predicate<Path> isWanted) throws IOException {
    Folders.walkVisible(
        top,
        new HashSet<>(),
        files -> addCases(files.stream().filter(isWanted).toList()),
        unreadable -> {
          throw unreadable;
        });
  }

  private void addCases(List<Path> files) throws IOException {
    CaseFolder folder = new CaseFolder(files);
    for (GoldenCase test : folder.cases()) {
      add(test);
    }
    possibleSources.addAll(folder.possibleSources());
    withoutSource.addAll(folder.withoutSource());
    // Java puts U+FFFD in place of the bytes of a name that it cannot decode.
    files.stream()
        .filter(
            it ->
                it.toString().matches("(?s).*\uFFFD.*\\.(?:out|err|status)")
                    && !it.toFile().isFile())
        .forEach(unreadableNames::add);
  }
}
