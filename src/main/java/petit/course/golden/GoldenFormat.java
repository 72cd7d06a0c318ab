package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.golden.CasePlan.Route;
import petit.course.judge.CaseFormat;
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
public record GoldenFormat(CompilerUnderTest compiler, CasePlan plan, Set<Path> named)
    implements CaseFormat<GoldenCase> {
  static final long STACK_BYTES = 256L << 20;

  private static final Pattern DEFINITION = Pattern.compile("(?m)^\\s*(?:define|declare)\\b");
  private static final Pattern START_OF_IR =
      Pattern.compile("\\s*(?:[;@%!]|target |source_filename)");

  /** The compiler with the case's option, or inside the command of its rule. */
  CompilerUnderTest command(GoldenCase test) {
    return plan.command(test, compiler);
  }

  @Override
  public RunResult run(GoldenCase test) throws IOException {
    if (plan.route(test) == Route.PETITC) {
      return PetitPrograms.run(test, compiler);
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
    if (plan.route(test) == Route.PETITC) {
      return checkProgram(test, run);
    } else if (run.crashed()) {
      return ended(Problem.COMPILER_CRASHES.of(run.status()), Problem.THE_COMPILER, run);
    } else if (!run.succeeded()) {
      return plan.route(test) == Route.COMPILER
          ? wrongStatus(test, run)
          : ended(
              Problem.WRONG_STATUS.of(Problem.THE_COMPILER, run.describeStatus()),
              Problem.THE_COMPILER,
              run);
    }
    Fault difference = compare(test, run);
    // For a program with errors, the .out file holds the compiler's messages.
    if (difference == null
        || plan.route(test) == Route.COMPILER
        || startsLikeExpected(test, run.out())) {
      return difference;
    }
    return isIr(run.out()) ? null : withoutIr(run);
  }

  @Override
  public @Nullable PrintedModule moduleIn(GoldenCase test, RunResult run, @Nullable Fault fault)
      throws IOException {
    if (fault != null || plan.route(test) != Route.COMPILED_PROGRAM || compare(test, run) == null) {
      return null;
    }
    // A source with no main function gives a module that cannot be run, and an empty .out file.
    boolean isLibrary =
        !run.out().matches("(?s).*@\"?main\\b.*") && test.expectedBytes().length == 0;
    ProgramRun program =
        new ProgramRun(
            test.arguments(), test.programInput(), STACK_BYTES, it -> checkProgram(test, it));
    return new PrintedModule(
        test, run.outBytes(), test.isPetit(), false, isLibrary ? null : program);
  }

  /** Any status is fine, because it is the value of {@code main}. */
  private @Nullable Fault checkProgram(GoldenCase test, RunResult run) throws IOException {
    if (run.crashed()) {
      return ended(Problem.PROGRAM_CRASHES.of(run.status()), Problem.THE_PROGRAM, run);
    }
    Fault difference = compare(test, run);
    boolean stopped = run.status() != 0 && run.err().contains("error");
    return stopped
        ? ended(
            Problem.WRONG_STATUS.of(Problem.THE_PROGRAM, run.describeStatus()),
            Problem.THE_PROGRAM,
            run)
        : difference;
  }

  /** How the output differs from the .out file, or null if it does not. */
  private @Nullable Fault compare(GoldenCase test, RunResult run) throws IOException {
    OutputDiff diff = new OutputDiff(test.expectedBytes(), run.outBytes());
    if (Files.exists(test.expected()) && diff.isEmpty()) {
      return null;
    }
    Problem problem = diff.isOnlyWhiteSpace() ? Problem.SPACING_DIFFERS : Problem.OUTPUT_DIFFERS;
    Fault fault =
        problem
            .of(diff.firstDifference())
            .withDetails(diff.details(named.contains(test.source())))
            .withRun(run);
    return run.err().isBlank() ? fault : fault.with(Detail.output("stderr", run.err()));
  }

  /** The compiler has ended by itself, with a status other than 0. */
  private Fault wrongStatus(GoldenCase test, RunResult run) throws IOException {
    Fault difference = compare(test, run);
    Fault fault =
        Problem.WRONG_STATUS.of(
            Problem.THE_COMPILER,
            run.describeStatus(),
            difference == null ? "" : difference.symptom());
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

  /** Whether the output starts with the same word as the .out file, such as "Line". IR does not. */
  private static boolean startsLikeExpected(GoldenCase test, String output) throws IOException {
    Matcher word = Pattern.compile("\\s*([A-Z][a-z]+\\b)").matcher(output);
    return word.lookingAt()
        && new String(test.expectedBytes(), ISO_8859_1).strip().startsWith(word.group(1));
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
