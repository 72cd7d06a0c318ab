package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.WorkingCopy;
import petit.course.judge.Suite;
import petit.course.judge.Suite.Summary;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.BuildFiles;
import petit.course.work.CompilerOptions;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.SourceFolder;
import petit.course.work.TestHarness;
import petit.course.work.Work;
import petit.process.FolderCopies;
import petit.process.Shell;

/**
 * Finds the work in a submission, builds it, and marks it.
 *
 * @param explains whether to find the causes of all lost marks. Otherwise only a 0 is explained.
 * @param student the submission's name
 * @param notes receives each file that is left out, and each unusual way of building
 */
record Marker(
    TestHarness harness,
    CompilerOptions options,
    Suite suite,
    boolean explains,
    String student,
    Consumer<String> notes) {
  private static final int NAMES_SHOWN = 3;
  private static final String NO_SUCH_FILE = ".*(?:No such file|not found|cannot open).*";
  private static final String SOURCE_CODE = ".*\\.(?i:l|lex|y|c|cc|cpp)";

  /** {@code folder} is the teacher's choice, or the empty string. */
  Mark mark(WorkingCopy copy, String folder) throws IOException {
    Compilers found =
        new Compilers(options.finder(suite.goal(), harness), suite.goal(), copy.top());
    Map<String, Mark> marks = new HashMap<>();
    List<Work> outsideArchives = folder.isEmpty() ? found.choices() : List.of();
    markEach(outsideArchives, marks);
    List<Path> working =
        outsideArchives.stream()
            .filter(it -> marks.containsKey(it.name()) && marks.get(it.name()).isGraded())
            .map(it -> it.sources().path())
            .toList();
    // An archive such as gocompiler.zip, among sources that build, is usually a copy for Mooshak.
    Predicate<Path> isCopy =
        file ->
            file.toFile().getName().matches("(?i).*compiler.*")
                && working.stream().anyMatch(file::startsWith);
    try {
      found.addArchives(copy.openArchives(isCopy.negate()), false);
    } catch (IOException e) {
      if (!BuildFiles.hasAnyBuild(copy.top())) {
        return Mark.zero(GradingStatus.BAD_ARCHIVE, Printable.lines("refused: " + e.getMessage()));
      }
    }
    List<Work> choices = folder.isEmpty() ? found.choices() : found.chosen(folder, student);
    if (choices.isEmpty()) {
      return nothingToBuild(SourceFolder.of(copy.top()));
    }
    markEach(choices, marks);
    Candidates candidates =
        new Candidates("folders", withoutHelpers(choices, marks), only() + " --folder PATH");
    Mark mark = candidates.agreed(marks);
    if (!folder.isEmpty() || !mark.hasScore() || mark.score() == 100) {
      return mark;
    }
    // The student may have meant a compiler that the search passed over.
    try {
      found.addArchives(copy.openArchives(isCopy), true);
    } catch (IOException alreadyNoted) {
      // The sources beside a damaged archive keep their mark.
    }
    List<Work> rivals = found.rivals();
    markRivals(rivals, marks);
    return candidates
        .withBetter(rivals.stream().map(Work::name).toList(), mark, marks)
        .agreed(marks);
  }

  private String only() {
    return "--only " + Shell.quote(student);
  }

  private void markEach(List<Work> works, Map<String, Mark> marks) throws IOException {
    for (Work work : works) {
      if (!marks.containsKey(work.name())
          && (marks.size() < Candidates.MOST_TRIED || work.equals(works.get(0)))) {
        marks.put(work.name(), markWork(work));
      }
    }
  }

  /** How a rival is built is of no interest, unless the teacher chooses it. */
  private void markRivals(List<Work> rivals, Map<String, Mark> marks) throws IOException {
    Marker quiet = new Marker(harness, options, suite, false, student, note -> {});
    for (Work rival :
        rivals.stream().limit(Math.max(0, Candidates.MOST_TRIED - marks.size())).toList()) {
      try {
        marks.put(rival.name(), quiet.markWork(rival));
      } catch (BuildException missingTool) {
        notes.accept("did not try " + rival.name() + ": " + missingTool.getMessage());
      }
    }
  }

  /**
   * A folder that makes no compiler is for something else if it has no build, or no source code.
   */
  private static List<String> withoutHelpers(List<Work> works, Map<String, Mark> marks)
      throws IOException {
    List<String> names = works.stream().map(Work::name).toList();
    List<String> withBuild = new ArrayList<>();
    List<String> withCode = new ArrayList<>();
    for (Work work : works) {
      if (!work.sources().named(SOURCE_CODE).isEmpty()) {
        withCode.add(work.name());
      }
      if (BuildFiles.hasAnyBuild(work.sources().path())) {
        withBuild.add(work.name());
      }
    }
    List<String> likely = withCode.isEmpty() ? withBuild : withCode;
    return likely.isEmpty()
        ? names
        : names.stream()
            .filter(it -> likely.contains(it) || !marks.containsKey(it) || marks.get(it).isGraded())
            .toList();
  }

  private static Mark nothingToBuild(SourceFolder folder) {
    List<String> files =
        Stream.concat(folder.sources().stream(), folder.products().stream()).toList();
    String contents =
        files.isEmpty()
            ? "there are no files"
            : "the files include " + files.stream().limit(NAMES_SHOWN).collect(joining(", "));
    return Mark.zero(
        GradingStatus.DID_NOT_BUILD,
        Printable.lines("found no Makefile, build.sh, .l or .y file; " + contents));
  }

  private Mark markWork(Work work) throws IOException {
    String name = work.name();
    SourceFolder sources = work.sources();
    if (options.buildLine().isEmpty() && !options.command().isEmpty()) {
      return markWithoutBuild(sources);
    }
    sources
        .tooLarge()
        .forEach(file -> notes.accept("left out " + file + ", which is larger than 16 MiB"));
    Mark mark = markBuild(work);
    String products =
        sources.products().isEmpty()
            ? ""
            : "\nOld build products were not used: " + String.join(", ", sources.products());
    String introduction =
        ((name.equals(".") ? "" : "The work is in " + name + ".") + products).strip();
    return introduction.isEmpty() ? mark : mark.introducedBy(introduction);
  }

  /** The teacher has asked to run the files as they are. */
  private Mark markWithoutBuild(SourceFolder sources) throws IOException {
    sources.copyTo(sources.path(), harness.workspace());
    requireFilesOfRuns(sources.path());
    if (sources.products().contains(namedFile())) {
      notes.accept("ran " + namedFile() + " as it was handed in; give --build to mark the source");
    }
    try (FolderCopies copies = new FolderCopies(harness.workspace(), sources.path())) {
      return markCompiler(options.given(harness).in(copies));
    }
  }

  /** The file that the teacher's command starts with, as in {@code ./petit -t}. */
  private String namedFile() {
    return options.command().split("\\s", -1)[0].replaceFirst("^\\./", "");
  }

  private Mark markBuild(Work work) throws IOException {
    Build made;
    try {
      made = options.builder(harness).build(work);
    } catch (BuildException e) {
      for (String line :
          String.valueOf(e.getMessage()).lines().filter(it -> it.matches(NO_SUCH_FILE)).toList()) {
        List<String> missing =
            HiddenNames.wordsOf(options.buildLine()).stream()
                .filter(HiddenNames.wordsOf(line)::contains)
                .toList();
        requireFiles(String.join(" ", missing), work.sources().path());
      }
      return notBuilt(e);
    } catch (FileSystemException e) { // The build has damaged its own folder.
      return Mark.zero(GradingStatus.DID_NOT_RUN, "the build left a folder that cannot be read\n");
    }
    try {
      requireFilesOfRuns(made.folder());
      if (made.sources().sources().contains(namedFile())
          && !namedFile().contains(".")
          && !made.executables().contains("./" + namedFile())) {
        notes.accept(
            "ran " + namedFile() + " as it was handed in, because the build did not make it");
      }
      if (!made.passedOver().isEmpty()) {
        String folder = work.sources().path().relativize(made.sources().path()).toString();
        notes.accept(
            "built " + (folder.isEmpty() ? "it " : "the folder " + folder + " ") + made.how());
      }
      return markExecutables(made);
    } finally {
      made.delete();
    }
  }

  private Mark markExecutables(Build made) throws IOException {
    try {
      CompilerUnderTest compiler = suite.compilerIn(made, options.given(harness));
      Mark mark = markCompiler(compiler);
      return options.command().isEmpty()
          ? mark.introducedBy("Built " + made.how() + ". Tested `" + compiler.command() + "`.")
          : mark;
    } catch (BuildException e) {
      if (e.obstacle() != Obstacle.UNCLEAR) {
        return notBuilt(e);
      }
      Map<String, Mark> marks = new HashMap<>();
      for (String executable : made.executables().stream().limit(Candidates.MOST_TRIED).toList()) {
        marks.put(executable, markExecutables(made.withOnly(executable)));
      }
      String howToChoose = only() + " --build " + Shell.quote(made.command()) + " --compiler PATH";
      return new Candidates("executables", made.executables(), howToChoose).agreed(marks);
    }
  }

  private Mark markCompiler(CompilerUnderTest compiler) throws IOException {
    try {
      Summary summary = suite.mark(compiler, explains);
      String forStudent =
          summary
              .reportForStudent()
              .replace(compiler.command(), Mark.withoutPaths(compiler.command()));
      String hang = "the compiler finished on no case\n\n";
      return summary.neverFinished()
          ? Mark.zero(GradingStatus.TIMED_OUT, hang + summary.report())
              .withStudentsReport(hang + forStudent)
          : new Mark(
              GradingStatus.GRADED,
              summary.score(),
              summary.mistakes(),
              summary.reason(),
              summary.report(),
              forStudent);
    } catch (CannotStart e) {
      // After its first line, the message has what the compiler printed. That may repeat a case.
      Mark mark =
          Mark.zero(GradingStatus.DID_NOT_RUN, Printable.lines(String.valueOf(e.getMessage())));
      return mark.withStudentsReport(mark.detailsForStudent().replaceFirst("(?s)\n.*", "\n"));
    }
  }

  private void requireFilesOfRuns(Path copy) throws BuildException {
    requireFiles(options.command() + " " + String.join(" ", suite.commands()), copy);
  }

  /** A command that is meant to use a file of the teacher's would fail for every student. */
  private static void requireFiles(String command, Path copy) throws BuildException {
    String file = HiddenNames.teachersFileIn(command, copy);
    if (file != null) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          """
       your command names %s, which is in your current folder, but not in the submission
       Commands run in the submission's folder. If you mean your own file, put it in /opt and give its whole path. If not, start petitc in another folder."""
              .formatted(file));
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
