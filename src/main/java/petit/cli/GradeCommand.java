package petit.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import me.tongfei.progressbar.ProgressBar;
import petit.course.build.Builder;
import petit.course.compare.ExamOptions;
import petit.course.compare.exam.Exam;
import petit.course.compare.tutorials.Tutorials;
import petit.course.golden.GoldenCase;
import petit.course.grade.Assessment;
import petit.course.grade.Gradebook;
import petit.course.grade.GradebookOptions;
import petit.course.grade.Grader;
import petit.course.grade.ProjectAssessment;
import petit.course.grade.TutorialAssessment;
import petit.course.grade.intake.Roster;
import petit.course.run.TestHarness;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;
import petit.process.Sandbox;
import petit.process.Workspace;

/** {@code petitc grade}: marks the compilers of a class of students. */
final class GradeCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description(
        "Mark a class's compilers.",
        "Each is built and run in a copy, in a sandbox. Give --tutorial, or --tests for the project.");
    usage.parameter(
        "CLASS",
        true,
        "A folder or zip file with the submissions, as from Moodle, Mooshak, Canvas or GitHub Classroom.");
    CompareCommand.describeExam(usage);
    usage.option(Option.PROGRAMS, "A program of your own to try too, or a folder of them.");
    usage.option(
        Option.TESTS, "Mark with these cases, as `petitc test` runs them, and not by a tutorial.");
    CaseOptions.describe(usage);
    CompilerOptions.describeBuild(usage);
    CompilerOptions.describe(usage);
    usage.option(
        Option.SANDBOX,
        "Run the students' code in bubblewrap. This is the default, unless you give --compiler or --wrap.");
    usage.option(Option.NO_SANDBOX, "Let the students' code read and change all your files.");
    usage.option(Option.CSV, "Write the marks there, not to standard output.");
    usage.option(
        Option.SEPARATOR,
        "The CSV's separator. Excel needs ; where the comma is the decimal sign.");
    usage.option(
        Option.WORKSHEET,
        "Moodle's offline grading worksheet. The CSV is a copy of it, with the marks.");
    usage.repeatedOption(
        Option.ONLY, "Mark only this submission, and keep the other rows and reports.");
    usage.option(
        Option.OUT_OF, "Add a last column with the exact score on this scale, such as 20.");
    usage.option(Option.PER_STUDENT, "Write a row for each student number in a team's name.");
    usage.option(Option.REPORTS, "Write each student's report there.");
    usage.option(Option.HTML, "Write a page that shows what the class got wrong.");
    usage.examples(
        "  petitc grade --tutorial 4 class.zip",
        "  petitc grade --tests cases --csv marks.csv --html class.html class.zip",
        "  petitc grade --tests cases --csv marks.csv --only ana class.zip",
        "  petitc grade --tutorial 6 --worksheet Grades.csv --csv marks.csv class.zip");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    String classFolder = arguments.parameter(0);
    CompilerOptions compiler = CompilerOptions.read(arguments);
    SandboxOptions sandboxOptions = SandboxOptions.read(arguments);
    Assessment assessment =
        arguments.has(Option.TESTS) ? project(arguments, console) : tutorial(arguments, console);
    try (Roster roster = open(classFolder);
        Workspace workspace = new Workspace(console.environment())) {
      refuseOutputsIn(classFolder, arguments);
      if (roster.submissions().isEmpty()) {
        roster.warnings().forEach(console::warn);
        throw Failure.usage(
            classFolder + " holds no submission; each has to be a folder or an archive");
      }
      try (Gradebook book =
          new Gradebook(GradebookOptions.read(arguments), assessment.outline(), roster, console)) {
        TestHarness plain = compiler.harness(workspace, console);
        Sandbox sandbox = sandboxOptions.sandbox(plain, console);
        Builder builder = compiler.builder(assessment.needsLlvm() ? plain.withLlvm() : plain);
        Grader grader =
            new Grader(
                builder,
                sandbox,
                assessment,
                compiler.given(builder.harness()),
                requireNonNullElse(compiler.buildCommand(), ""));
        grader.checkMachine(console::warn);
        try (ProgressBar progress = ProgressBars.start("grading", book.toMark().size(), console)) {
          grader.gradeAll(book.toMark(), compiler.jobs(), book, progress::step);
        } finally {
          console.showProgress("");
        }
      }
      return ExitStatus.OK;
    } catch (IOException e) {
      throw Failure.of("cannot grade " + classFolder, e);
    }
  }

  private static Assessment tutorial(Arguments arguments, Console console) {
    String programs = arguments.singleValue(Option.PROGRAMS);
    ExamOptions options =
        ExamOptions.read(arguments, programs.isEmpty() ? List.of() : List.of(programs), console);
    if (options.tutorial() == null && !arguments.has(Option.COMPILER)) {
      throw Failure.usage("say what to mark: --tutorial N, or --tests FOLDER for the project");
    } else if (arguments.has(Option.RULE)) {
      throw Failure.usage("--rule needs --tests");
    }
    refuseOverwrites(options.files(), arguments, console);
    Exam exam = options.exam(requireNonNullElse(options.tutorial(), Tutorials.numbered(6)));
    boolean showsCauses = arguments.has(Option.REPORTS) || arguments.has(Option.HTML);
    return new TutorialAssessment(exam, options.seed(), showsCauses);
  }

  private static Assessment project(Arguments arguments, Console console) {
    for (Option option :
        List.of(
            Option.TUTORIAL,
            Option.STAGE,
            Option.FEATURES,
            Option.RANDOM,
            Option.SEED,
            Option.PROGRAMS)) {
      if (arguments.has(option)) {
        throw Failure.usage(option + " is for a tutorial, so it cannot go with --tests");
      }
    }
    String folder = arguments.singleValue(Option.TESTS);
    CaseOptions caseOptions = CaseOptions.read(arguments, List.of(folder));
    List<GoldenCase> cases = caseOptions.cases(Path.of("."), false, console);
    refuseOverwrites(CaseOptions.files(cases), arguments, console);
    Map<String, Double> weights =
        ExamOptions.read(arguments, List.of(), console)
            .weights(ProjectAssessment.columnsOf(Path.of(folder), cases), "folder of cases");
    return new ProjectAssessment(
        Path.of(folder), cases, caseOptions.plan(cases, false, console), weights);
  }

  private static void refuseOverwrites(List<String> tests, Arguments arguments, Console console) {
    List<String> inputs = new ArrayList<>(arguments.parameters());
    inputs.addAll(arguments.values(Option.WORKSHEET));
    ReportFiles.read(arguments, console, Option.CSV, Option.HTML).check(inputs, tests);
  }

  private static Roster open(String classFolder) {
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
  private static void refuseOutputsIn(String classFolder, Arguments arguments) throws IOException {
    Path folder = new File(classFolder).getCanonicalFile().toPath();
    for (Option option : List.of(Option.CSV, Option.HTML, Option.REPORTS)) {
      String output = arguments.value(option, Inputs.STANDARD);
      File file = new File(output).getCanonicalFile();
      boolean harmless =
          option != Option.REPORTS
              && folder.equals(file.toPath().getParent())
              && !Roster.isSubmission(file.getName());
      if (!output.equals(Inputs.STANDARD) && file.toPath().startsWith(folder) && !harmless) {
        throw Failure.usage(
            option + " " + output + " would change the class; choose a place outside it");
      }
    }
  }
}
