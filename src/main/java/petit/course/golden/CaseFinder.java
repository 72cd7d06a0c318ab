package petit.course.golden;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import petit.course.work.BuildProducts;
import petit.course.work.SourceFolder;
import petit.files.Folders;

/** Finds the cases in folders, which also hold many other files. */
public final class CaseFinder {
  /** The file extensions of Petit, and of the languages that the course's project has had. */
  public static final String SOURCE_EXTENSIONS = "pt|c|uc|mc|go|dgo|deigo|java|juc|ja|pas|mpa";

  private static final Pattern SOURCE = Pattern.compile(SOURCE_EXTENSIONS);

  /** What students' scripts and editors leave beside a case. */
  private static final Pattern LITTER =
      Pattern.compile(
          "|.*(?:out|te?mp|~).*|ll|bc|s|o|exe|class|diff|log|err|res|result|expected|bak|orig|md");

  /** The user has to change the paths or the files. The message says how. */
  public static final class UnclearCases extends IOException {
    private static final long serialVersionUID = 1;

    UnclearCases(String message) {
      super(message);
    }
  }

  /** By the paths of their expected outputs. */
  private final Map<Path, GoldenCase> cases = new LinkedHashMap<>();

  private final Set<Path> visited = new HashSet<>();
  private final Consumer<String> warnings;

  private CaseFinder(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * The cases that the paths name, or that are in or below them.
   *
   * @param mayBeNew whether a source that is named may lack its {@code .out} file
   */
  public static List<GoldenCase> find(List<Path> paths, boolean mayBeNew, Consumer<String> warnings)
      throws IOException {
    CaseFinder finder = new CaseFinder(warnings);
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        finder.addFolder(path);
      } else {
        finder.addFile(path, mayBeNew);
      }
    }
    if (finder.cases.isEmpty()) {
      throw new UnclearCases(
          ("found no cases in " + paths.stream().map(Path::toString).collect(joining(", ")))
              + "\nA case is a source file, such as a.java, with its expected output beside it in a.out."
              + "\nName the folder of the cases, as in: petitc test ../tests");
    }
    return List.copyOf(finder.cases.values());
  }

  /**
   * The cases in a folder. If it has none, those in the nearest folder above it that has any.
   *
   * @param mayLeave whether to look above the current folder, within the same Git repository
   */
  public static List<GoldenCase> findNear(Path folder, boolean mayLeave, Consumer<String> warnings)
      throws IOException {
    Path start = folder.toAbsolutePath().normalize();
    Path here = Path.of("").toAbsolutePath();
    Path top = mayLeave ? requireNonNullElse(SourceFolder.repositoryOf(here), here) : here;
    for (Path place = start; place != null && place.startsWith(top); place = place.getParent()) {
      CaseFinder finder = new CaseFinder(warning -> {});
      Path relative = here.relativize(place);
      finder.addFolder(relative);
      if (!finder.cases.isEmpty()) {
        return find(List.of(relative), false, warnings);
      }
    }
    return find(List.of(folder), false, warnings);
  }

  private void addFile(Path file, boolean mayBeNew) throws IOException {
    GoldenCase named = new GoldenCase(file.normalize());
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    } else if (named.source().equals(named.expected())) {
      throw new UnclearCases(file + " is an expected output; name its source file");
    } else if (!mayBeNew && !Files.isRegularFile(named.expected())) {
      throw new UnclearCases(file + " has no " + named.expected() + "; --update makes it");
    }
    add(named);
  }

  private void add(GoldenCase golden) throws UnclearCases {
    GoldenCase other = cases.putIfAbsent(golden.expected().toAbsolutePath().normalize(), golden);
    if (other != null && !other.source().endsWith(golden.source().getFileName())) {
      throw new UnclearCases(
          (other.name() + " and " + golden.name() + " are both sources for " + golden.expected())
              + "\nRename or remove one of them, or name the one to test.");
    }
  }

  private void addFolder(Path top) throws IOException {
    Folders.walkVisible(
        top,
        visited,
        this::addCases,
        unreadable -> {
          throw unreadable;
        });
  }

  /** Adds the cases among the files of one folder. */
  private void addCases(List<Path> files) throws IOException {
    Map<String, List<Path>> byStem = new TreeMap<>();
    for (Path path : files) {
      if (path.toFile().isFile()) {
        byStem.computeIfAbsent(GoldenCase.stem(path), stem -> new ArrayList<>()).add(path);
      } else if (path.toFile().getName().indexOf('\uFFFD') >= 0) {
        warnings.accept("left out " + path + ", because its name is not in UTF-8");
      }
    }
    Set<String> extensions = new HashSet<>(Set.of("pt"));
    List<Path> withoutOutput = new ArrayList<>();
    for (List<Path> group : byStem.values()) {
      List<Path> sources = sourcesIn(group);
      Path expected = GoldenCase.expectedFor(group.get(0));
      if (!group.contains(expected) || isExecutable(expected)) {
        withoutOutput.addAll(sources);
      } else if (sources.isEmpty()) {
        warnings.accept("left out " + expected + ", which has no source file");
      } else {
        for (Path source : sources) {
          add(new GoldenCase(source));
        }
        extensions.add(GoldenCase.extension(sources.get(0)));
      }
    }
    for (Path source : withoutOutput) {
      GoldenCase lone = new GoldenCase(source);
      String extension = GoldenCase.extension(source);
      // A project may itself be in a folder metaN, so a lone C file proves nothing.
      boolean isInMeta =
          lone.meta() > 0 && SOURCE.matcher(extension).matches() && !extension.equals("c");
      if (isInMeta || extensions.contains(extension)) {
        warnings.accept("left out " + source + ", which has no " + lone.expected().getFileName());
      }
    }
  }

  /** A compiled program is often called {@code a.out} or {@code main.out}. */
  private static boolean isExecutable(Path file) throws IOException {
    return (file.endsWith("a.out") || file.toFile().canExecute())
        && BuildProducts.isExecutable(file);
  }

  /** A known kind of source comes first. A {@code .in} file is the source only if it is alone. */
  private static List<Path> sourcesIn(List<Path> group) {
    List<Path> known = withExtension(group, SOURCE.asMatchPredicate());
    if (!known.isEmpty()) {
      return known;
    }
    List<Path> others =
        withExtension(group, it -> !it.equals("in") && !LITTER.matcher(it).matches());
    return others.isEmpty() ? withExtension(group, "in"::equals) : others;
  }

  private static List<Path> withExtension(List<Path> files, Predicate<String> test) {
    return files.stream().filter(file -> test.test(GoldenCase.extension(file))).toList();
  }
}
