package petit.course.grade;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.WorkingCopy;
import petit.course.judge.Suite;
import petit.course.judge.Suite.Summary;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.CompilerOptions;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.SourceFolder;
import petit.course.work.TestHarness;
import petit.course.work.Work;
import petit.course.work.WorkFinder;
import petit.process.FolderCopies;

/**
 * Finds the work in a submission, builds it, and marks it. If there are several, it takes the best.
 *
 * @param explains whether to find the causes of all lost marks. Otherwise only a 0 is explained.
 * @param notes receives each guess, and each file that is left out
 */
record Marker(
    TestHarness harness,
    CompilerOptions options,
    Suite suite,
    boolean explains,
    Consumer<String> notes) {
  private static final int NAMES_SHOWN = 3;

  Mark mark(WorkingCopy copy) throws IOException {
    WorkFinder finder = options.finder(suite.goal(), harness);
    Map<String, Work> works = new LinkedHashMap<>();
    finder.below(copy.top()).forEach(it -> works.put(it.name(), it));
    Mark mark = works.isEmpty() ? nothingToBuild(SourceFolder.of(copy.top())) : bestOf(works);
    if (mark.isGraded()) {
      return mark;
    }
    works.clear();
    try {
      for (Map.Entry<String, Path> archive : copy.openArchives().entrySet()) {
        finder
            .below(archive.getValue())
            .forEach(it -> works.put(archive.getKey() + "/" + it.name(), it));
      }
    } catch (IOException e) {
      return WorkFinder.hasAnyBuild(copy.top())
          ? mark
          : Mark.zero(GradingStatus.BAD_ARCHIVE, Printable.lines("refused: " + e.getMessage()));
    }
    return works.isEmpty() ? mark : bestOf(works);
  }

  private Mark bestOf(Map<String, Work> works) throws IOException {
    return new Candidates("work", List.copyOf(works.keySet()))
        .best(name -> markWork(name, requireNonNull(works.get(name))), notes);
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

  private Mark markWork(String name, Work work) throws IOException {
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
      return notBuilt(e);
    } catch (FileSystemException e) { // The build has damaged its own folder.
      return Mark.zero(GradingStatus.DID_NOT_RUN, "the build left a folder that cannot be read\n");
    }
    try {
      if (made.sources().sources().contains(namedFile())
          && !namedFile().contains(".")
          && !made.executables().contains("./" + namedFile())) {
        notes.accept(
            "ran " + namedFile() + " as it was handed in, because the build did not make it");
      }
      if (!made.passedOver().isEmpty()) {
        notes.accept("built it " + made.how());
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
      return e.obstacle() == Obstacle.UNCLEAR
          ? new Candidates("compiler", made.executables())
              .best(it -> markExecutables(made.withOnly(it)), notes)
          : notBuilt(e);
    }
  }

  private Mark markCompiler(CompilerUnderTest compiler) throws IOException {
    try {
      Summary summary = suite.mark(compiler, explains);
      return summary.neverFinished()
          ? Mark.zero(
              GradingStatus.TIMED_OUT, "the compiler finished on no case\n\n" + summary.report())
          : new Mark(
              GradingStatus.GRADED,
              summary.score(),
              summary.mistakes(),
              summary.reason(),
              "",
              summary.report());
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
