package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.golden.CasePlan.Route;
import petit.course.judge.CaseRunner;
import petit.course.judge.Fault;
import petit.course.judge.PrintedModule;
import petit.course.judge.PrintedModule.ProgramRun;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;
import petit.course.work.CompilerUnderTest;
import petit.course.work.SanitizerReport;
import petit.process.RunResult;
import petit.process.RunResult.Ending;

/**
 * Runs a case as its plan says, and compares what comes out with the golden files.
 *
 * @param named the sources that the user has named. Each gets its whole diff.
 */
public record GoldenRunner(
    CompilerUnderTest compiler,
    CasePlan plan,
    Set<Path> named,
    boolean isUpdate,
    PetitPrograms programs)
    implements CaseRunner<GoldenCase> {
  static final long STACK_BYTES = 256L << 20;

  private static final Pattern DEFINITION = Pattern.compile("(?m)^\\s*(?:define|declare)\\b");
  private static final Pattern START_OF_IR =
      Pattern.compile("\\s*(?:[;@%!]|target |source_filename)");

  /** The first line of petitc's message for an error that is found before the program runs. */
  private static final Pattern COMPILE_ERROR = Pattern.compile(".*\\.pt(?::\\d+:\\d+)?: error: ");

  public GoldenRunner(CompilerUnderTest compiler, CasePlan plan, Set<Path> named) {
    this(compiler, plan, named, false, new PetitPrograms(compiler));
  }

  public GoldenRunner forUpdate(boolean update) {
    return new GoldenRunner(compiler, plan, named, update, programs);
  }

  /**
   * A case with only a .err or .status file says nothing about the output, until it gets a .out
   * file.
   */
  boolean comparesOutput(GoldenCase test, RunResult run) {
    return test.has(".out")
        || !test.hasGoldenFile()
        || (isUpdate && named.contains(test.source()) && run.outBytes().length > 0);
  }

  /** The compiler with the case's option, or inside the command of its rule. */
  CompilerUnderTest command(GoldenCase test) {
    return plan.command(test, compiler);
  }

  @Override
  public RunResult run(GoldenCase test) throws IOException {
    if (plan.route(test) == Route.PETITC) {
      return programs.run(test);
    }
    RunResult run = command(test).run(Files.readAllBytes(test.source()), compiler.limit());
    if (run.ending() == Ending.NOT_STARTED) {
      throw command(test).cannotStart(run);
    }
    return run;
  }

  @Override
  public String whatRuns(GoldenCase test) {
    return plan.route(test) == Route.PETITC ? Problem.THE_PROGRAM : Problem.THE_COMPILER;
  }

  @Override
  public @Nullable Fault check(GoldenCase test, RunResult run) throws IOException {
    Route route = plan.route(test);
    if (route == Route.PETITC
        || (route == Route.COMPILER && (test.has(".err") || test.has(".status")))) {
      return checkProgram(test, run);
    }
    String whatRan = plan.hasRule(test) ? "the command of the rule" : Problem.THE_COMPILER;
    if (run.crashed()) {
      return ended(Problem.COMPILER_CRASHES.of(run.status()), whatRan, run);
    } else if (route == Route.COMPILER) {
      return run.succeeded() ? compare(test, run) : wrongStatus(test, whatRan, run);
    } else if (test.has(".err") && !isIr(run.out())) {
      // A student's compiler may report an error on either stream, and with any status.
      String message = run.out() + run.err();
      return checkEnd(
          test, RunResult.of(run.status(), new byte[0], message, run.time()), !message.isBlank());
    } else if (!run.succeeded()) {
      return ended(Problem.WRONG_STATUS.of(whatRan, run.describeStatus()), whatRan, run);
    } else if (printsMessages(test, run)) {
      return checkEnd(test, run, false);
    }
    return isIr(run.out()) ? null : withoutIr(run);
  }

  @Override
  public @Nullable PrintedModule moduleIn(GoldenCase test, RunResult run, @Nullable Fault fault)
      throws IOException {
    if (fault != null
        || plan.route(test) != Route.COMPILED_PROGRAM
        || !isIr(run.out())
        || printsMessages(test, run)) {
      return null;
    }
    // A source with no main function gives a module that cannot be run, and an empty .out file.
    boolean isLibrary =
        !test.isPetit()
            && !run.out().matches("(?s).*@\"?main\\b.*")
            && test.expected(".out").length == 0;
    ProgramRun program =
        new ProgramRun(
            test.arguments(), test.programInput(), STACK_BYTES, it -> checkProgram(test, it));
    return new PrintedModule(
        test, run.outBytes(), test.isPetit(), false, isLibrary ? null : program);
  }

  /**
   * For a source with errors, the .out file holds the compiler's own messages. They start with a
   * word such as "Line", which IR does not.
   */
  private static boolean printsMessages(GoldenCase test, RunResult run) throws IOException {
    byte[] expected = test.expected(".out");
    Matcher word = Pattern.compile("\\s*([A-Z][a-z]+\\b)").matcher(run.out());
    if (!test.hasGoldenFile()) {
      return !test.isPetit() && run.out().matches("(?s)\\s*Line \\d.*");
    }
    return test.has(".out")
        && ((Arrays.equals(expected, run.outBytes()) && !(test.isPetit() && expected.length == 0))
            || (word.lookingAt()
                && new String(expected, ISO_8859_1).strip().startsWith(word.group(1))));
  }

  /** Without a .status file any status is fine, because it is the value of {@code main}. */
  private @Nullable Fault checkProgram(GoldenCase test, RunResult run) throws IOException {
    return run.crashed()
        ? ended(Problem.PROGRAM_CRASHES.of(run.status()), Problem.THE_PROGRAM, run)
        : checkEnd(test, run, test.isPetit() && run.status() != 0 && !run.err().isBlank());
  }

  /**
   * Compares a run that did not crash with each golden file.
   *
   * @param failed whether it reported an error
   */
  private @Nullable Fault checkEnd(GoldenCase test, RunResult run, boolean failed)
      throws IOException {
    if (failed && !test.has(".err")) {
      String advice =
          "to expect this error, make an empty " + test.file(".err") + ", and give --update";
      boolean isCompileError =
          plan.route(test) == Route.PETITC && COMPILE_ERROR.matcher(run.err()).lookingAt();
      Fault fault =
          isCompileError
              ? Problem.NOT_COMPILED.of().with(Detail.output("errors", run.err())).withRun(run)
              : ended(
                  Problem.WRONG_STATUS.of(Problem.THE_PROGRAM, run.describeStatus()),
                  Problem.THE_PROGRAM,
                  run);
      return fault.with(new Detail("note", advice));
    } else if (!failed && test.has(".err")) {
      return Problem.ERROR_MISSING
          .of()
          .with(
              new Detail(
                  "problem",
                  "the program did not fail; if that is right, delete " + test.file(".err")))
          .withRun(run);
    }
    Fault fault = comparesOutput(test, run) ? compare(test, run) : null;
    for (String extension : List.of(".err", ".status")) {
      if (fault == null && test.has(extension) && !isAsExpected(test, extension, run)) {
        Problem problem = extension.equals(".err") ? Problem.ERROR_DIFFERS : Problem.STATUS_DIFFERS;
        String expected = new String(test.expected(extension), UTF_8);
        fault =
            problem
                .of()
                .withRun(run)
                .with(
                    new Detail(
                        "problem",
                        problem.of().headline() + " from " + test.file(extension).getFileName()),
                    Detail.diff(expected, new String(contentsFor(extension, run), UTF_8)));
      }
    }
    return fault;
  }

  /** What the golden file with that extension has to hold, to agree with a run. */
  static byte[] contentsFor(String extension, RunResult run) {
    return switch (extension) {
      case ".err" -> run.err().getBytes(UTF_8);
      case ".status" -> (run.status() + "\n").getBytes(UTF_8);
      default -> run.outBytes();
    };
  }

  static boolean isAsExpected(GoldenCase test, String extension, RunResult run) throws IOException {
    if (!test.has(extension)) {
      return false;
    } else if (extension.equals(".status")) {
      return new String(test.expected(extension), UTF_8).strip().equals("" + run.status());
    }
    return GoldenFiles.expects(
        Files.readAllBytes(test.file(extension)), contentsFor(extension, run), test.isPetit());
  }

  /** How the output differs from the .out file, or null if it does not. */
  private @Nullable Fault compare(GoldenCase test, RunResult run) throws IOException {
    if (isAsExpected(test, ".out", run)) {
      return null;
    }
    OutputDiff diff = new OutputDiff(test.expected(".out"), run.outBytes());
    Problem problem = diff.isOnlyWhiteSpace() ? Problem.SPACING_DIFFERS : Problem.OUTPUT_DIFFERS;
    Fault fault =
        problem
            .of(diff.firstDifference())
            .withDetails(diff.details(named.contains(test.source())))
            .withRun(run);
    return run.err().isBlank() ? fault : fault.with(Detail.output("stderr", run.err()));
  }

  /** The compiler has ended by itself, with a status other than 0. */
  private Fault wrongStatus(GoldenCase test, String whatRan, RunResult run) throws IOException {
    Fault difference = compare(test, run);
    Fault fault =
        Problem.WRONG_STATUS.of(
            whatRan, run.describeStatus(), difference == null ? "" : difference.symptom());
    String output =
        difference == null
            ? "; its output is right, but the status has to be 0"
            : ", and its output differs too";
    List<Detail> details =
        new ArrayList<>(List.of(new Detail("problem", fault.headline() + output)));
    if (difference != null) {
      details.addAll(difference.details());
    } else if (!run.err().isBlank()) {
      details.add(Detail.endOfOutput("stderr", run.err()));
    }
    return fault.withDetails(details).withRun(run);
  }

  /** Adds to a fault how the run ended, and the last that it printed. */
  private static Fault ended(Fault fault, String whatRan, RunResult run) {
    String printed =
        run.out()
            + (whatRan.equals(Problem.THE_COMPILER)
                ? SanitizerReport.ownErrors(run)
                : run.errWithoutNotice());
    Fault described =
        fault
            .with(new Detail("problem", whatRan + " ended with " + run.describeStatus()))
            .withRun(run);
    return printed.isBlank() ? described : described.with(Detail.endOfOutput("printed", printed));
  }

  private static boolean isIr(String output) {
    return START_OF_IR.matcher(output).lookingAt()
        || (DEFINITION.matcher(output).find() && !output.matches("(?s)\\s*Line \\d.*"));
  }

  private static Fault withoutIr(RunResult run) {
    String printed = run.out() + run.err();
    Fault fault =
        printed.isBlank()
            ? Problem.NOTHING_PRINTED.of()
            : Problem.MESSAGE_FOR_MODULE.of(
                OutputDiff.formOf(printed.lines().findFirst().orElse("")));
    return fault
        .with(new Detail("problem", fault.headline()), Detail.output("printed", printed))
        .withRun(run);
  }

  /** How the case was run, for a report: the compiler's option, and the program's arguments. */
  List<Detail> describeCommand(GoldenCase test) throws IOException {
    List<Detail> details = new ArrayList<>();
    if (plan.route(test) != Route.PETITC) {
      details.add(new Detail("ran", plan.shownCommand(test, compiler)));
    }
    if (plan.route(test) == Route.COMPILED_PROGRAM && !test.isPetit()) {
      String arguments =
          test.arguments().isEmpty()
              ? "no arguments; they would be in " + GoldenCase.stem(test.source()) + ".in"
              : "the arguments " + test.arguments();
      details.add(new Detail("then", "the program, with " + arguments));
    }
    return details;
  }
}
