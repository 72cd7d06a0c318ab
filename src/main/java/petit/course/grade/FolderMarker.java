package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.Mark.GradingStatus;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.BuildFinder;
import petit.course.work.CompilerOptions;
import petit.course.work.CompilerUnderTest;
import petit.course.work.CompilerUnderTest.CannotStart;
import petit.course.work.SourceFolder;
import petit.course.work.TestHarness;
import petit.process.FolderCopies;

/**
 * Builds the compiler in one folder of a submission, and marks it.
 *
 * @param notes receives each guess, and each file that is left out
 */
record FolderMarker(
    TestHarness harness, CompilerOptions options, Assessment assessment, Consumer<String> notes) {
  private static final int NAMES_SHOWN = 3;

  /** {@code name} is the folder's path from {@code top}. */
  Mark markFolder(Path top, String name) throws IOException {
    String build = options.buildLine();
    SourceFolder sources = SourceFolder.of(top.resolve(name).normalize());
    if (build.isEmpty() && !options.command().isEmpty()) {
      return markWithoutBuild(sources);
    }
    sources
        .tooLarge()
        .forEach(file -> notes.accept("left out " + file + ", which is larger than 16 MiB"));
    List<String> choices =
        options.findsBuild() ? new BuildFinder(sources, harness.tools()).choices() : List.of(build);
    if (choices.isEmpty()) {
      return Mark.zero(
          GradingStatus.DID_NOT_BUILD,
          Printable.lines("found no Makefile, build.sh, .l or .y file; " + contents(sources)));
    }
    SourceFolder whole = sources.looksOutside() ? SourceFolder.of(top) : sources;
    Mark mark =
        choices.size() == 1
            ? markBuild(sources, whole, build)
            : new Candidates("build", choices)
                .best(command -> markBuild(sources, whole, command), notes);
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

  private Mark markBuild(SourceFolder sources, SourceFolder whole, String command)
      throws IOException {
    Build made;
    try {
      made = options.builder(harness).build(sources, command, whole);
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
      CompilerUnderTest compiler = assessment.compilerIn(made, options.given(harness));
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
      return assessment.mark(compiler);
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
