package petit.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import petit.course.CaseOptions;
import petit.course.GradeRun;
import petit.course.ReportFiles;
import petit.course.SandboxOptions;
import petit.course.build.CompilerOptions;
import petit.course.compare.ExamOptions;
import petit.course.compare.exam.Exam;
import petit.course.compare.tutorials.Tutorials;
import petit.course.golden.GoldenCase;
import petit.course.grade.Assessment;
import petit.course.grade.GradebookOptions;
import petit.course.grade.ProjectAssessment;
import petit.course.grade.TutorialAssessment;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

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
    usage.examOptions();
    usage.option(Option.PROGRAMS, "A program of your own to try too, or a folder of them.");
    usage.option(
        Option.TESTS, "Mark with these cases, as `petitc test` runs them, and not by a tutorial.");
    usage.ruleOption();
    usage.compilerOptions();
    usage.runOptions();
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
    GradebookOptions outputs = GradebookOptions.read(arguments);
    return new GradeRun(classFolder, compiler, sandboxOptions, assessment, outputs, console).once();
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
}
