package petit.cli;

import petit.course.GradeRun;
import petit.host.Console;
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
    usage.option(Option.SANDBOX, "Run the students' code in bubblewrap. This is the default.");
    usage.option(Option.NO_SANDBOX, "Let the students' code read and change all your files.");
    usage.option(
        Option.OUT_DIR,
        "Keep the CSV, the reports, the page and the results there. The same command then marks only what has changed.");
    usage.option(Option.CSV, "Write the marks there, not to standard output.");
    usage.option(
        Option.SEPARATOR,
        "The CSV's separator. Excel needs ; where the comma is the decimal sign.");
    usage.option(
        Option.WORKSHEET,
        "Moodle's offline grading worksheet. The CSV is a copy of it, with the marks.");
    usage.repeatedOption(
        Option.ONLY,
        "Mark only this submission, even if it has not changed. Its --build, --compiler and --folder are remembered.");
    usage.option(Option.FOLDER, "With --only: the folder of the submission to mark.");
    usage.option(
        Option.OUT_OF, "Add a last column with the exact score on this scale, such as 20.");
    usage.option(Option.PER_STUDENT, "Write a row for each student number in a team's name.");
    usage.option(Option.REPORTS, "Write each student's report there.");
    usage.option(
        Option.SHOW_CASES,
        "Show your cases' inputs and expected outputs in the students' reports.");
    usage.option(Option.HTML, "Write a page that shows what the class got wrong.");
    usage.examples(
        "  petitc grade --tutorial 4 class.zip",
        "  petitc grade --tests cases --out-dir marks class.zip",
        "  petitc grade --tests cases --out-dir marks --only ana --folder final class.zip",
        "  petitc grade --tutorial 6 --worksheet Grades.csv --out-dir marks class.zip");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    return GradeRun.read(arguments, console).once();
  }
}
