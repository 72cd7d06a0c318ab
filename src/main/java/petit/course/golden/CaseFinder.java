package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import petit.course.work.SourceFolder;
import petit.files.Folders;

/** Finds the cases in folders, which also hold many other files. */
public final class CaseFinder {
  /** The file extensions of Petit, and of the languages that the course's project has had. */
  public static final String SOURCE_EXTENSIONS = "pt|c|uc|mc|go|dgo|deigo|java|juc|ja|pas|mpa";

  private static final Pattern SOURCE = Pattern.compile(SOURCE_EXTENSIONS);

  private static final Pattern FILE_OF_A_COMPILER =
      Pattern.compile(".*\\.(?i:l|lex|y|h)|" + SourceFolder.MAKEFILE);

  private static final Pattern INCLUDE = Pattern.compile("#\\s*include\\b");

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

  private static final int NAMES_SHOWN = 3;

  /** By the paths of their expected outputs. */
  private final Map<Path, GoldenCase> cases = new LinkedHashMap<>();

  private final Set<Path> withoutSource = new LinkedHashSet<>();
  private final Set<Path> otherSources = new LinkedHashSet<>();
  private final Set<Path> unreadableNames = new LinkedHashSet<>();

  /** The cases that have been found. Some may have no golden file. */
  List<GoldenCase> cases() {
    return List.copyOf(cases.values());
  }

  /**
   * Adds the sources in folders with no golden file of their kind, if cases elsewhere are of that
   * kind. Call it after the last path has been added.
   */
  void addOtherSources() throws IOException {
    Set<String> kinds =
        cases().stream().map(it -> GoldenCase.extension(it.source())).collect(toSet());
    for (Path source : otherSources) {
      if (kinds.contains(GoldenCase.extension(source)) && !isFullC(source)) {
        add(new GoldenCase(source, ""));
      }
    }
  }

  /** The course's subsets of C have no preprocessor, so a file that uses it is not a case. */
  private static boolean isFullC(Path source) throws IOException {
    return GoldenCase.extension(source).equals("c")
        && INCLUDE.matcher(Files.readString(source, ISO_8859_1)).find();
  }

  /** One line for each kind of file that looks like a part of a case, but is not used. */
  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    if (!withoutSource.isEmpty()) {
      lines.add(
          "left out "
              + some(withoutSource)
              + (withoutSource.size() == 1 ? ", which has" : ", which have")
              + " no source file");
    }
    if (!unreadableNames.isEmpty()) {
      lines.add("left out " + some(unreadableNames) + ", because the name is not in UTF-8");
    }
    return lines;
  }

  /** The first few items, and how many others there are. */
  static String some(Collection<?> items) {
    return items.stream().limit(NAMES_SHOWN).map(Object::toString).collect(joining(", "))
        + (items.size() > NAMES_SHOWN ? " and " + (items.size() - NAMES_SHOWN) + " more" : "");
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
    return finder.cases().stream().anyMatch(GoldenCase::hasGoldenFile);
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
    String stem = GoldenCase.stem(file);
    List<Path> related =
        Folders.children(file.resolveSibling(".")).stream()
            .filter(it -> it.toFile().getName().startsWith(stem))
            .toList();
    List<GoldenCase> own = casesOf(named.source(), byStem(related));
    if (!mayBeNew && own.stream().noneMatch(GoldenCase::hasGoldenFile)) {
      throw new UnclearCases(file + " has no " + named.file(".out") + "; --update makes it");
    }
    for (GoldenCase test : own) {
      add(test);
    }
  }

  private void add(GoldenCase test) throws UnclearCases {
    GoldenCase other = cases.putIfAbsent(test.file(".out").toAbsolutePath().normalize(), test);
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

  /** Adds the cases among the files of one folder. */
  private void addCases(List<Path> files) throws IOException {
    files.stream()
        .filter(it -> it.toString().contains("\uFFFD") && !it.toFile().isFile())
        .forEach(unreadableNames::add);
    SortedMap<String, List<Path>> byStem = byStem(files);
    Set<String> stemsOfPrograms = new HashSet<>();
    for (List<Path> group : byStem.values()) {
      for (Path program : withExtension(group, "pt"::equals)) {
        for (GoldenCase test : casesOf(program, byStem)) {
          add(test);
          stemsOfPrograms.add(GoldenCase.stem(program));
          stemsOfPrograms.add(GoldenCase.stem(test.file(".out")));
        }
      }
    }
    Set<String> extensions = new HashSet<>();
    List<Path> withoutOutput = new ArrayList<>();
    for (Map.Entry<String, List<Path>> group : byStem.entrySet()) {
      List<Path> sources = sourcesIn(group.getValue());
      Path expected = group.getValue().get(0).resolveSibling(group.getKey() + ".out");
      if (stemsOfPrograms.contains(group.getKey())) {
        // These golden files belong to a Petit program, so a second source is refused.
        for (Path source : withExtension(sources, it -> isKnownKind(it) && !it.equals("pt"))) {
          add(new GoldenCase(source, ""));
        }
      } else if (!GoldenFiles.exists(expected)) {
        withoutOutput.addAll(sources);
      } else if (sources.isEmpty()) {
        withoutSource.add(expected);
      } else {
        for (Path source : sources) {
          add(new GoldenCase(source, ""));
        }
        extensions.add(GoldenCase.extension(sources.get(0)));
      }
    }
    boolean hasCompiler =
        files.stream().anyMatch(it -> FILE_OF_A_COMPILER.matcher(it.toFile().getName()).matches());
    for (Path source : withoutOutput) {
      addWithoutOutput(new GoldenCase(source, ""), extensions, hasCompiler);
    }
  }

  /**
   * A file with no {@code .out} file is a case if it looks like one. It is then reported, and not
   * run.
   *
   * @param kindsBeside the extensions of the cases in its folder
   * @param hasCompiler whether its folder also holds the sources of the student's compiler
   */
  private void addWithoutOutput(GoldenCase lone, Set<String> kindsBeside, boolean hasCompiler)
      throws IOException {
    String kind = GoldenCase.extension(lone.source());
    boolean isInStage = lone.meta() > 0;
    if (hasCompiler && kind.equals("c")) {
      if (kindsBeside.contains(kind) && !isFullC(lone.source())) {
        add(lone);
      }
    } else if (kindsBeside.contains(kind) || (isInStage && isKnownKind(kind))) {
      add(lone);
    } else if (isInStage || isKnownKind(kind)) {
      otherSources.add(lone.source());
    }
  }

  /**
   * A source has a case for {@code a.out}. A Petit program also has one for each {@code
   * a.NAME.out}.
   */
  private static List<GoldenCase> casesOf(Path program, SortedMap<String, List<Path>> byStem) {
    GoldenCase plain = new GoldenCase(program, "");
    if (!plain.isPetit()) {
      return List.of(plain);
    }
    String stem = GoldenCase.stem(program);
    List<GoldenCase> cases = new ArrayList<>();
    // These are the stems that start with "a.", because '/' is the character after '.'.
    for (Map.Entry<String, List<Path>> group : byStem.subMap(stem + ".", stem + "/").entrySet()) {
      String variant = group.getKey().substring(stem.length());
      if (!withExtension(group.getValue(), it -> it.matches("in|out|err|status")).isEmpty()
          && !belongsToAnother(program, variant)) {
        cases.add(new GoldenCase(program, variant));
      }
    }
    if (cases.isEmpty() || plain.hasGoldenFile() || plain.hasInput()) {
      cases.add(0, plain);
    }
    return cases;
  }

  /** {@code a.b.out} and {@code a.b.c.out} belong to {@code a.b.pt}, if there is such a program. */
  private static boolean belongsToAnother(Path program, String variant) {
    return !variant.isEmpty()
        && (Files.exists(program.resolveSibling(GoldenCase.stem(program) + variant + ".pt"))
            || belongsToAnother(program, variant.substring(0, variant.lastIndexOf('.'))));
  }

  /** A known kind of source comes first. A {@code .in} file is the source only if it is alone. */
  private static List<Path> sourcesIn(List<Path> group) {
    List<Path> known = withExtension(group, CaseFinder::isKnownKind);
    if (!known.isEmpty()) {
      return known;
    }
    List<Path> others =
        withExtension(group, it -> !it.equals("in") && !LITTER.matcher(it).matches());
    return others.isEmpty() ? withExtension(group, "in"::equals) : others;
  }

  private static SortedMap<String, List<Path>> byStem(List<Path> files) {
    return files.stream()
        .filter(it -> it.toFile().isFile())
        .collect(groupingBy(GoldenCase::stem, TreeMap::new, toList()));
  }

  private static boolean isKnownKind(String extension) {
    return SOURCE.matcher(extension).matches();
  }

  private static List<Path> withExtension(List<Path> files, Predicate<String> test) {
    return files.stream().filter(file -> test.test(GoldenCase.extension(file))).toList();
  }
}
