package petit.course;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import petit.compiler.text.Resources;
import petit.course.golden.CaseOptions;
import petit.course.golden.FoundCases;
import petit.course.golden.GoldenCase;
import petit.course.golden.GoldenSuite;
import petit.course.grade.Gradebook;
import petit.course.grade.GradebookOptions;
import petit.course.grade.Grader;
import petit.course.grade.intake.Roster;
import petit.course.judge.Suite;
import petit.course.report.ReportFiles;
import petit.course.tutorials.Comparison;
import petit.course.tutorials.ExamOptions;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Tutorial;
import petit.course.work.CompilerOptions;
import petit.course.work.TestHarness;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;
import petit.process.Workspace;

/** The steps of {@code petitc grade}, with its options. */
public record GradeRun(
    String classFolder,
    CompilerOptions compiler,
    SandboxOptions sandbox,
    Suite suite,
    GradebookOptions outputs,
    Console console) {

  public static GradeRun read(Arguments arguments, Console console) {
    GradebookOptions outputs = GradebookOptions.read(arguments);
    List<String> inputs = new ArrayList<>(arguments.parameters());
    inputs.addAll(arguments.values(Option.WORKSHEET));
    List<String> tests = new ArrayList<>();
    GradeRun run =
        new GradeRun(
            arguments.parameter(0),
            CompilerOptions.read(arguments),
            SandboxOptions.read(arguments, outputs.results()),
            arguments.has(Option.TESTS)
                ? project(arguments, tests, console)
                : tutorial(arguments, tests, console),
            outputs,
            console);
    run.checkOutputs(arguments.singleValue(Option.OUT_DIR), inputs, tests);
    return run;
  }

  /** A slip in the teacher's cases would change every mark, so it is an error here. */
  private static void refuse(String problem) {
    throw Failure.usage(
        problem.strip() + "\nNobody was marked, because this would change the marks.");
  }

  /** Adds the files that it reads to {@code files}. */
  private static Suite tutorial(Arguments arguments, List<String> files, Console console) {
    String programs = arguments.singleValue(Option.PROGRAMS);
    ExamOptions options =
        ExamOptions.read(arguments, programs.isEmpty() ? List.of() : List.of(programs), console);
    Tutorial tutorial = options.tutorial();
    if (tutorial == null) {
      throw Failure.usage("say what to mark: --tutorial N, or --tests FOLDER for the project");
    } else if (arguments.has(Option.RULE)) {
      throw Failure.usage("--rule needs --tests");
    }
    files.addAll(options.files());
    Exam exam = options.exam(tutorial, GradeRun::refuse);
    exam.unsuitable()
        .forEach(it -> refuse(it.name() + " cannot be tried: " + exam.whyUnsuitable()));
    return new Comparison(exam, options.seed());
  }

  /** Adds the files that it reads to {@code files}. */
  private static Suite project(Arguments arguments, List<String> files, Console console) {
    for (Option option :
        List.of(Option.TUTORIAL, Option.FEATURES, Option.RANDOM, Option.SEED, Option.PROGRAMS)) {

      if (arguments.has(option)) {
        throw Failure.usage(option + " is for a tutorial, so it cannot go with --tests");
      }
    }
    String folder = arguments.singleValue(Option.TESTS);
    CaseOptions caseOptions = CaseOptions.read(arguments, List.of(folder));
    FoundCases found = caseOptions.cases(false, GradeRun::refuse);
    List<GoldenCase> cases = found.runnable();
    files.addAll(found.files());
    Map<String, Double> equal = new LinkedHashMap<>();
    GoldenSuite.columnsOf(Path.of(folder), cases).forEach(it -> equal.put(it, 1.0));
    Map<String, Double> weights =
        ExamOptions.read(arguments, List.of(), console).weights(equal, "folder of cases");
    return new GoldenSuite(
        Path.of(folder), cases, caseOptions.plan(cases, false, GradeRun::refuse), weights);
  }

  private void checkOutputs(String folder, List<String> inputs, List<String> tests) {
    try {
      refuseInClass(Option.OUT_DIR, folder);
      refuseInClass(Option.CSV, outputs.csv());
      refuseInClass(Option.HTML, outputs.page());
      refuseInClass(Option.REPORTS, outputs.reports());
    } catch (IOException e) {
      throw Failure.of("cannot grade " + classFolder, e);
    }
    if (!folder.isEmpty()) {
      Destination.makeFolder(folder);
    }
    Map<Option, String> names = new LinkedHashMap<>(Map.of(Option.CSV, outputs.csv()));
    if (!outputs.page().isEmpty()) {
      names.put(Option.HTML, outputs.page());
    }
    ReportFiles.check(names, inputs, tests);
  }

  public int once() {
    try (Roster roster = open();
        Workspace workspace = new Workspace(console.environment())) {
      if (roster.submissions().isEmpty()) {
        roster.warnings().forEach(console::warn);
        throw Failure.usage(
            classFolder + " holds no submission; each has to be a folder or an archive");
      }
      try (Gradebook book = new Gradebook(outputs, suite.outline(), roster, settings(), console)) {
        if (!book.toMark().isEmpty()) {
          mark(book, compiler.harness(workspace, console));
        }
        return book.finish();
      }
    } catch (IOException e) {
      throw Failure.of("cannot grade " + classFolder, e);
    }
  }

  /** All that decides a mark, apart from the submission and its commands. */
  private String settings() throws IOException {
    return List.of(
            Resources.text("version.txt"),
            compiler.limit(),
            compiler.buildLimit(),
            sandbox.isOn(),
            suite.fingerprint())
        .toString();
  }

  private Roster open() {
    try {
      return new Roster(Destination.path(classFolder));
    } catch (IOException e) {
      throw Failure.of("cannot read " + classFolder, e);
    }
  }

  /**
   * Refuses an output inside the class's folder, except for a plain file at its top level. A new
   * folder there would look like a submission in the next run.
   */
  private void refuseInClass(Option option, String output) throws IOException {
    Path folder = new File(classFolder).getCanonicalFile().toPath();
    Path file = new File(output).getCanonicalFile().toPath();
    boolean isFile = !output.isEmpty() && !output.equals(Inputs.STANDARD);
    boolean harmless =
        (option == Option.CSV || option == Option.HTML)
            && folder.equals(file.getParent())
            && !Roster.isSubmission(file.toFile().getName());
    if (isFile && file.startsWith(folder) && !harmless) {
      throw Failure.usage(
          option + " " + output + " would change the class; choose a place outside it");
    }
  }

  private void mark(Gradebook book, TestHarness plain) throws IOException {
    TestHarness enclosed = plain.with(plain.supervisor().in(sandbox.sandbox(plain, console)));
    Grader grader =
        new Grader(
            suite.needsLlvm() ? enclosed.withLlvm() : enclosed,
            compiler,
            suite,
            outputs.explains());
    grader.checkMachine(sandbox.commands(), console::warn);
    AtomicInteger done = new AtomicInteger();
    try {
      console.showProgress("grading: 0 of " + book.toMark().size());
      grader.gradeAll(
          book,
          () ->
              console.showProgress(
                  "grading: " + done.incrementAndGet() + " of " + book.toMark().size()));
    } finally {
      console.showProgress("");
    }
  }
}
