package petit.course.grade;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.build.Build;
import petit.course.build.BuildException;
import petit.course.build.BuildException.Obstacle;
import petit.course.build.BuildFinder;
import petit.course.build.Builder;
import petit.course.build.SourceFolder;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.WorkingCopy;
import petit.course.run.CompilerUnderTest;
import petit.course.run.CompilerUnderTest.CannotStart;
import petit.process.Workspace;

/**
 * Finds the compiler in one submission, builds it and marks it. If there are several, it tries each
 * and takes the best.
 *
 * @param given how to run the compiler; its command is empty if the teacher gave none
 * @param build the teacher's command, or the empty string
 * @param notes receives each guess, and each file that is left out
 */
record Marker(
    Builder builder,
    Assessment assessment,
    CompilerUnderTest given,
    String build,
    Consumer<String> notes) {
  private static final int MAX_CHOICES = 12;
  private static final int NAMES_SHOWN = 3;
  private static final String LOOSE_FILES = "the loose files";

  /** Marks one of several choices, which has a name. */
  private interface Attempt {
    Mark mark(String choice) throws IOException;
  }

  Mark mark(WorkingCopy copy) throws IOException {
    Mark mark = markTree(copy.top());
    if (mark.score() == 100 || (mark.isGraded() && !findsBuild())) {
      return mark;
    }
    Map<String, Path> archives;
    try {
      archives = copy.openArchives();
    } catch (IOException e) {
      return mark.isGraded() || hasBuilds(copy.top())
          ? mark
          : Mark.zero(GradingStatus.BAD_ARCHIVE, Printable.lines("refused: " + e.getMessage()));
    }
    // An archive of test cases or pictures is no choice.
    archives.values().removeIf(top -> findsBuild() && !hasBuilds(top));
    if (archives.isEmpty()) {
      return mark;
    }
    List<String> names = new ArrayList<>(hasBuilds(copy.top()) ? List.of(LOOSE_FILES) : List.of());
    names.addAll(preferNamed("archive", List.copyOf(archives.keySet())));
    return best(
        "work",
        names,
        name -> name.equals(LOOSE_FILES) ? mark : markTree(requireNonNull(archives.get(name))));
  }

  private static boolean hasBuilds(Path top) {
    return SourceFolder.hasBuild(top) || !SourceFolder.buildsBelow(top).isEmpty();
  }

  private boolean findsBuild() {
    return build.isBlank() && given.command().isEmpty();
  }

  /** Marks the top folder, or the folders below it that have something to build. */
  private Mark markTree(Path top) throws IOException {
    List<String> below = foldersBelow(top).map(it -> top.relativize(it).toString()).toList();
    Attempt attempt = name -> markFolder(top, name);
    if (findsBuild() && !below.isEmpty() && !SourceFolder.hasBuild(top)) {
      return best("folder", preferNamed("folder", below), attempt);
    }
    boolean hasLexer = !SourceFolder.of(top).named("[^/]*\\.(?:l|lex|y)").isEmpty();
    if (findsBuild() && hasLexer && !below.isEmpty()) {
      return best(
          "folder",
          preferNamed("folder", Stream.concat(Stream.of("."), below.stream()).toList()),
          attempt);
    }
    // A Makefile at the top may be for the folders below it, or for something else such as a
    // report.
    Mark mark = attempt.mark(".");
    if (mark.isGraded() || hasLexer || below.isEmpty()) {
      return mark;
    }
    Mark other = best("folder", preferNamed("folder", below), attempt);
    if (other.isGraded() && SourceFolder.hasBuild(top)) {
      notes.accept("passed over the build in the top folder: " + mark.reason());
    }
    return other.isGraded() || !SourceFolder.hasBuild(top) ? other : mark;
  }

  /** In the course's repository, the later tutorials' folders are inside that of the first ones. */
  private Stream<Path> foldersBelow(Path top) {
    return SourceFolder.buildsBelow(top).stream()
        .flatMap(
            it ->
                Stream.concat(
                    Stream.of(it),
                    SourceFolder.buildsBelow(it).stream()
                        .filter(inner -> assessment.isNamedBy(it.relativize(inner).toString()))));
  }

  /**
   * Keeps only the choices that are named after the assessment, if there are any. The folder of a
   * later tutorial may hold the course's own answer to this one.
   */
  private List<String> preferNamed(String kind, List<String> choices) {
    List<String> named =
        choices.stream().filter(it -> it.equals(".") || assessment.isNamedBy(it)).toList();
    if (named.size() == choices.size() || named.stream().allMatch("."::equals)) {
      return choices;
    }
    List<String> others = choices.stream().filter(it -> !named.contains(it)).toList();
    String rest =
        others.size() > NAMES_SHOWN
            ? "the " + others.size() + " others"
            : String.join(", ", others);
    notes.accept(
        "chose the " + kind + " by its name: " + String.join(" or ", named) + ", and not " + rest);
    return named;
  }

  private Mark best(String kind, List<String> choices, Attempt attempt) throws IOException {
    Map<String, Mark> marks = new LinkedHashMap<>();
    for (String choice : choices.subList(0, Math.min(choices.size(), MAX_CHOICES))) {
      marks.put(choice, attempt.mark(choice));
    }
    Map.Entry<String, Mark> best =
        Collections.max(
            marks.entrySet(),
            Map.Entry.comparingByValue(
                Comparator.comparing(Mark::score).thenComparing(Mark::isGraded)));
    if (choices.size() > 1) {
      String scores =
          choices.stream()
              .map(
                  it ->
                      "`"
                          + it
                          + "` "
                          + (marks.containsKey(it)
                              ? "gets " + requireNonNull(marks.get(it)).score()
                              : "was not tried"))
              .collect(joining(", "));
      notes.accept("guessed that the " + kind + " is `" + best.getKey() + "`: " + scores);
    }
    return best.getValue();
  }

  private Mark markFolder(Path top, String name) throws IOException {
    SourceFolder sources = SourceFolder.of(top.resolve(name).normalize());
    if (build.isBlank() && !given.command().isEmpty()) {
      return markWithoutBuild(sources);
    }
    sources
        .tooLarge()
        .forEach(file -> notes.accept("left out " + file + ", which is larger than 16 MiB"));
    List<String> choices =
        findsBuild()
            ? new BuildFinder(sources, builder.harness().tools()).choices()
            : List.of(build);
    if (choices.isEmpty()) {
      return Mark.zero(
          GradingStatus.DID_NOT_BUILD,
          Printable.lines("found no Makefile, build.sh, .l or .y file; " + contents(sources)));
    }
    SourceFolder whole = sources.looksOutside() ? SourceFolder.of(top) : sources;
    Mark mark =
        choices.size() == 1
            ? markBuild(sources, whole, build)
            : best("build", choices, command -> markBuild(sources, whole, command));
    String products =
        sources.products().isEmpty()
            ? ""
            : "\nOld build products were not used: " + String.join(", ", sources.products());
    String introduction =
        ((name.equals(".") ? "" : "The folder is " + name + ".") + products).strip();
    return introduction.isEmpty() ? mark : mark.introducedBy(introduction);
  }

  private static String contents(SourceFolder folder) {
    List<String> files =
        Stream.concat(folder.sources().stream(), folder.products().stream()).toList();
    return files.isEmpty()
        ? "there are no files"
        : "the files include " + files.stream().limit(NAMES_SHOWN).collect(joining(", "));
  }

  /** The teacher has asked to run the files as they are. */
  private Mark markWithoutBuild(SourceFolder sources) throws IOException {
    sources.copyTo(sources.path(), builder.harness().workspace());
    if (sources.products().contains(namedFile())) {
      notes.accept("ran " + namedFile() + " as it was handed in; give --build to mark the source");
    }
    return markCompiler(given.in(sources.path()));
  }

  /** The file that the teacher's command starts with, as in {@code ./petit -t}. */
  private String namedFile() {
    return given.command().split("\\s", -1)[0].replaceFirst("^\\./", "");
  }

  private Mark markBuild(SourceFolder sources, SourceFolder whole, String command)
      throws IOException {
    Build made;
    try {
      made = builder.build(sources, command, whole);
    } catch (BuildException e) {
      return notBuilt(e);
    } catch (FileSystemException e) { // The build has damaged its own folder.
      return Mark.zero(GradingStatus.DID_NOT_RUN, "the build left a folder that cannot be read\n");
    }
    try {
      if (sources.sources().contains(namedFile())
          && !namedFile().contains(".")
          && !made.executables().contains("./" + namedFile())) {
        notes.accept(
            "ran " + namedFile() + " as it was handed in, because the build did not make it");
      }
      return markExecutables(made);
    } finally {
      Workspace.delete(builder.harness().workspace().folderAround(made.folder()));
    }
  }

  private Mark markExecutables(Build made) throws IOException {
    try {
      CompilerUnderTest compiler = assessment.compilerIn(made, given);
      Mark mark = markCompiler(compiler);
      return given.command().isEmpty()
          ? mark.introducedBy(
              "Built with `" + made.command() + "`. Tested `" + compiler.command() + "`.")
          : mark;
    } catch (BuildException e) {
      return e.obstacle() == Obstacle.UNCLEAR
          ? best("compiler", made.executables(), it -> markExecutables(made.withOnly(it)))
          : notBuilt(e);
    }
  }

  private Mark markCompiler(CompilerUnderTest compiler) throws IOException {
    try {
      return assessment.mark(builder.harness(), compiler);
    } catch (CannotStart e) {
      return Mark.zero(GradingStatus.DID_NOT_RUN, Printable.lines(String.valueOf(e.getMessage())));
    }
  }

  /** A missing tool is the machine's fault, and must not become a mark. */
  private static Mark notBuilt(BuildException e) throws BuildException {
    if (e.obstacle() == Obstacle.MISSING_TOOL) {
      throw e;
    }
    return Mark.zero(GradingStatus.DID_NOT_BUILD, Printable.lines(String.valueOf(e.getMessage())));
  }
}
