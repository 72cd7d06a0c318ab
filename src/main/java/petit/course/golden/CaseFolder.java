package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import petit.course.work.BuildFiles;
import petit.files.Folders;

/** Decides by their names which files of one folder are cases. A file's kind is its extension. */
final class CaseFolder {
  private static final Pattern KNOWN_KIND = Pattern.compile(CaseFinder.SOURCE_EXTENSIONS);

  private static final Pattern LEXER_OR_GRAMMAR = Pattern.compile(BuildFiles.LEXER_OR_GRAMMAR);
  private static final Pattern HEADER = Pattern.compile(".*\\.h");

  private static final Pattern INCLUDE = Pattern.compile("#\\s*include\\b");

  /** Golden files, and what students' scripts and editors leave beside a case. */
  private static final Pattern NOT_A_SOURCE =
      Pattern.compile(
          "|.*(?:out|te?mp|~).*|ll|bc|s|o|exe|class|diff|log|err|status|res|result|expected|bak|orig|md");

  /**
   * True if it has programs that are run. Then a {@code .in} file is an input, and not a source.
   */
  private final boolean hasInputs;

  private final List<GoldenCase> cases = new ArrayList<>();
  private final List<Path> possibleSources = new ArrayList<>();
  private final List<Path> withoutSource = new ArrayList<>();

  CaseFolder(List<Path> files) throws IOException {
    SortedMap<String, List<Path>> byStem = byStem(files);
    hasInputs =
        withKind(files, CaseFolder::isKnown).stream()
            .map(it -> new GoldenCase(it, ""))
            .anyMatch(it -> it.isPetit() || it.meta() == GoldenCase.LAST_META);
    Set<String> stemsOfPrograms = addPetitPrograms(byStem);
    List<Path> withoutOutput = new ArrayList<>();
    for (Map.Entry<String, List<Path>> group : byStem.entrySet()) {
      List<Path> sources = sourcesIn(group.getValue());
      Path expected = group.getValue().get(0).resolveSibling(group.getKey() + ".out");
      if (stemsOfPrograms.contains(group.getKey())) {
        // A second source for the files of a Petit program is added too, so that it is refused.
        addCases(withKind(sources, it -> isKnown(it) && !it.equals("pt")));
      } else if (GoldenFiles.exists(expected) && !sources.isEmpty()) {
        addCases(sources);
      } else if (GoldenFiles.exists(expected)) {
        withoutSource.add(expected);
      } else if (!sources.isEmpty()) {
        withoutOutput.addAll(sources);
      } else {
        withKind(group.getValue(), it -> it.matches("err|status")).stream()
            .limit(1)
            .forEach(withoutSource::add);
      }
    }
    boolean hasLexer = hasFile(files, LEXER_OR_GRAMMAR);
    boolean mayHaveOwnC = hasLexer || hasFile(files, HEADER);
    addWithoutOutput(withoutOutput, kind -> kind.equals("c") ? mayHaveOwnC : hasLexer);
  }

  /** The cases. Some may have no golden file. */
  List<GoldenCase> cases() {
    return cases;
  }

  /** Files with no golden file, which are cases only if other folders have cases of their kind. */
  List<Path> possibleSources() {
    return possibleSources;
  }

  /** The golden files that belong to no source. */
  List<Path> withoutSource() {
    return withoutSource;
  }

  /** Adds their cases, and returns the stems of all the files that belong to them. */
  private Set<String> addPetitPrograms(SortedMap<String, List<Path>> byStem) {
    Set<String> stems = new HashSet<>();
    for (Path program :
        withKind(byStem.values().stream().flatMap(List::stream).toList(), "pt"::equals)) {
      stems.add(GoldenCase.stem(program));
      for (GoldenCase test : casesOf(program, byStem)) {
        cases.add(test);
        stems.add(GoldenCase.stem(test.file(".out")));
      }
    }
    return stems;
  }

  private void addCases(List<Path> sources) {
    sources.forEach(it -> cases.add(new GoldenCase(it, "")));
  }

  /**
   * A file with no {@code .out} file is still a case if it looks like one.
   *
   * @param mayBeOwnFile whether a file of that kind may be a part of the student's compiler, or a
   *     program for a quick trial beside it
   */
  private void addWithoutOutput(List<Path> sources, Predicate<String> mayBeOwnFile)
      throws IOException {
    Set<String> kindsHere = new HashSet<>();
    cases.forEach(it -> kindsHere.add(GoldenCase.extension(it.source())));
    for (Path source : sources) {
      GoldenCase lone = new GoldenCase(source, "");
      String kind = GoldenCase.extension(source);
      boolean isInStage = lone.meta() > 0;
      if (isFullC(source) || (mayBeOwnFile.test(kind) && !kindsHere.contains(kind))) {
        continue;
      }
      if (kindsHere.contains(kind) || (isInStage && isKnown(kind))) {
        cases.add(lone);
      } else if (isInStage || isKnown(kind)) {
        possibleSources.add(source);
      }
    }
  }

  /** The course's subsets of C have no preprocessor, so a file that uses it is not a case. */
  private static boolean isFullC(Path source) throws IOException {
    return GoldenCase.extension(source).equals("c")
        && INCLUDE.matcher(Files.readString(source, ISO_8859_1)).find();
  }

  /** The cases of one Petit program. */
  static List<GoldenCase> casesOf(Path program) throws IOException {
    String stem = GoldenCase.stem(program);
    List<Path> related =
        Folders.children(program.resolveSibling(".")).stream()
            .filter(it -> it.toFile().getName().startsWith(stem))
            .toList();
    return casesOf(program, byStem(related));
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
      if (!withKind(group.getValue(), it -> it.matches("in|out|err|status")).isEmpty()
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

  /**
   * A known kind of source comes first. A {@code .in} file can be the source only if it is alone.
   */
  private List<Path> sourcesIn(List<Path> group) {
    List<Path> known = withKind(group, CaseFolder::isKnown);
    List<Path> others =
        withKind(group, it -> !it.equals("in") && !NOT_A_SOURCE.matcher(it).matches());
    if (!known.isEmpty() || !others.isEmpty()) {
      return known.isEmpty() ? others : known;
    }
    return hasInputs ? List.of() : withKind(group, "in"::equals);
  }

  /** The files, by their names without the last extension. */
  private static SortedMap<String, List<Path>> byStem(List<Path> files) {
    return files.stream()
        .filter(it -> it.toFile().isFile())
        .collect(groupingBy(GoldenCase::stem, TreeMap::new, toList()));
  }

  private static boolean hasFile(List<Path> files, Pattern name) {
    return files.stream().anyMatch(it -> name.matcher(it.toFile().getName()).matches());
  }

  private static boolean isKnown(String kind) {
    return KNOWN_KIND.matcher(kind).matches();
  }

  private static List<Path> withKind(List<Path> files, Predicate<String> test) {
    return files.stream().filter(file -> test.test(GoldenCase.extension(file))).toList();
  }
}
