package petit.course;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import petit.course.golden.CaseOptions;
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
import petit.host.ExitStatus;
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
    return new GradeRun(
        arguments.parameter(0),
        CompilerOptions.read(arguments),
        SandboxOptions.read(arguments),
        arguments.has(Option.TESTS) ? project(arguments, console) : tutorial(arguments, console),
        GradebookOptions.read(arguments),
        console);
  }

  private static Suite tutorial(Arguments arguments, Console console) {
    String programs = arguments.singleValue(Option.PROGRAMS);
    ExamOptions options =
        ExamOptions.read(arguments, programs.isEmpty() ? List.of() : List.of(programs), console);
    Tutorial tutorial = options.tutorial();
    if (tutorial == null) {
      throw Failure.usage("say what to mark: --tutorial N, or --tests FOLDER for the project");
    } else if (arguments.has(Option.RULE)) {
      throw Failure.usage("--rule needs --tests");
    }
    refuseOverwrites(options.files(), arguments, console);
    Exam exam = options.exam(tutorial);
    return new Comparison(exam, options.seed());
  }

  private static Suite project(Arguments arguments, Console console) {
    for (Option option :
        List.of(Option.TUTORIAL, Option.FEATURES, Option.RANDOM, Option.SEED, Option.PROGRAMS)) {

      if (arguments.has(option)) {
        throw Failure.usage(option + " is for a tutorial, so it cannot go with --tests");
      }
    }
    String folder = arguments.singleValue(Option.TESTS);
    CaseOptions caseOptions = CaseOptions.read(arguments, List.of(folder));
    List<GoldenCase> cases =
        caseOptions.cases(false, console::warn).stream().filter(GoldenCase::hasGoldenFile).toList();
    refuseOverwrites(CaseOptions.files(cases), arguments, console);
    Map<String, Double> weights =
        ExamOptions.read(arguments, List.of(), console)
            .weights(GoldenSuite.columnsOf(Path.of(folder), cases), "folder of cases");
    return new GoldenSuite(
        Path.of(folder), cases, caseOptions.plan(cases, false, console::warn), weights);
  }

  private static void refuseOverwrites(List<String> tests, Arguments arguments, Console console) {
    List<String> inputs = new ArrayList<>(arguments.parameters());
    inputs.addAll(arguments.values(Option.WORKSHEET));
    ReportFiles.read(arguments, console, Option.CSV, Option.HTML).check(inputs, tests);
  }

  public int once() {
    try (Roster roster = open();
        Workspace workspace = new Workspace(console.environment())) {
      refuseInClass(Option.CSV, outputs.csv());
      refuseInClass(Option.HTML, outputs.page());
      refuseInClass(Option.REPORTS, outputs.reports());
      if (roster.submissions().isEmpty()) {
        roster.warnings().forEach(console::warn);
        throw Failure.usage(
            classFolder + " holds no submission; each has to be a folder or an archive");
      }
      try (Gradebook book = new Gradebook(outputs, suite.outline(), roster, console)) {
        mark(book, compiler.harness(workspace, console));
      }
      return ExitStatus.OK;
    } catch (IOException e) {
      throw Failure.of("cannot grade " + classFolder, e);
    }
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
        option != Option.REPORTS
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
            !(outputs.reports() + outputs.page()).isEmpty());
    grader.checkMachine(console::warn);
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
