package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOPredicate;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.course.golden.CasePlan.Route;
import petit.course.golden.CaseResult.CaseVerdict;
import petit.course.golden.Difference.DifferenceKind;
import petit.course.judge.HangPolicy;
import petit.course.judge.llvm.IrError;
import petit.course.judge.llvm.IrMistake;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.judge.text.Detail;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;
import petit.course.work.SanitizerReport;
import petit.course.work.TestHarness;
import petit.driver.CompileOptions;
import petit.driver.Driver;
import petit.driver.MessageOptions;
import petit.files.SourceReader;
import petit.host.Parallel;
import petit.process.RunResult;
import petit.process.RunResult.Ending;
import petit.process.Workspace;
import petit.toolchain.Toolchain;
import petit.view.ErrorFormat;

/** Runs cases, and gives each its verdict. Several threads may share it. */
public record CaseRunner(CompilerUnderTest compiler, CasePlan plan) {
  private static final long STACK_BYTES = 256L << 20;
  private static final Pattern DEFINITION = Pattern.compile("(?m)^\\s*(?:define|declare)\\b");

  private static final Pattern START_OF_IR =
      Pattern.compile("\\s*(?:[;@%!]|target |source_filename)");

  private static final int CASES_TO_RECOGNISE = 5;

  /** The results, in the order of the cases. {@code progress} gets the number that are done. */
  public List<CaseResult> runAll(List<GoldenCase> cases, int jobs, IntConsumer progress)
      throws IOException {
    AtomicInteger done = new AtomicInteger();
    // A compiler may hang in only one of its stages, so each has a policy of its own.
    Map<String, HangPolicy> policies = new ConcurrentHashMap<>();
    return Parallel.map(
        jobs,
        cases,
        golden -> {
          HangPolicy hangs =
              policies.computeIfAbsent(golden.stage(), key -> new HangPolicy(compiler.limit()));
          CaseResult result = run(golden, hangs);
          progress.accept(done.incrementAndGet());
          return result;
        });
  }

  private CaseResult run(GoldenCase golden, HangPolicy hangs) throws IOException {
    CompilerUnderTest command = plan.command(golden, compiler);
    if (plan.route(golden) != Route.PETITC && hangs.givesUp(() -> command.run(""))) {
      Detail why =
          new Detail("not tried", "the compiler hangs on every earlier case, and on an empty file");
      Difference ending = new Difference(DifferenceKind.ENDING);
      return CaseResult.of(golden, CaseVerdict.TIME_LIMIT_EXCEEDED, ending, List.of(why));
    }
    long start = System.nanoTime();
    CaseResult result = run(golden).took(Duration.ofNanos(System.nanoTime() - start));
    hangs.record(
        result.verdict() == CaseVerdict.TIME_LIMIT_EXCEEDED ? Ending.OUT_OF_TIME : Ending.EXITED,
        result.time());
    return result;
  }

  /**
   * The compiler in the folder of a build. Unless the user has named it, it is what the build made.
   */
  public CompilerUnderTest compilerIn(Build build, List<GoldenCase> cases) throws IOException {
    CompilerUnderTest inCopy = compiler.in(build.copies());
    IOPredicate<String> test =
        it -> new CaseRunner(inCopy.withCommand(it), plan).acceptsSome(cases);
    return compiler.command().isEmpty() ? inCopy.withCommand(build.compiler(test)) : inCopy;
  }

  /** Whether one of the first few cases passes. It tells a compiler from another executable. */
  private boolean acceptsSome(List<GoldenCase> cases) throws IOException {
    try {
      List<GoldenCase> few =
          cases.stream().filter(plan::needsCompiler).limit(CASES_TO_RECOGNISE).toList();
      return runAll(few, 1, done -> {}).stream().anyMatch(CaseResult::isAccepted);
    } catch (CompilerUnderTest.CannotStart e) {
      return false;
    }
  }

  private CaseResult run(GoldenCase golden) throws IOException {
    Route route = plan.route(golden);
    if (route == Route.PETITC) {
      return runWithPetitc(golden);
    }
    CompilerUnderTest command = plan.command(golden, compiler);
    RunResult run = command.run(Files.readAllBytes(golden.source()), compiler.limit());
    if (run.ending() == Ending.NOT_STARTED) {
      throw command.cannotStart(run);
    } else if (!run.succeeded()) {
      return run.ending() == Ending.EXITED && route == Route.COMPILER
          ? withWrongStatus(golden, run)
          : unfinished(golden, "the compiler", run, SanitizerReport.ownErrors(run))
              .crashedWith(run.crashed() ? run.status() : 0);
    }
    CaseResult direct = compare(golden, run.outBytes());
    // For a program with errors, the .out file holds the compiler's messages.
    return route == Route.COMPILER || direct.isAccepted() || isMessage(golden, run.out())
        ? direct
        : compiler.harness().inNewFolder(folder -> buildAndRun(golden, run, folder));
  }

  /** The compiler has ended by itself, with a status other than 0. */
  private static CaseResult withWrongStatus(GoldenCase golden, RunResult run) throws IOException {
    CaseResult compared = compare(golden, run.outBytes());
    String ending =
        "the compiler ended with "
            + run.describeStatus()
            + (compared.isAccepted()
                ? "; its output is right, but the status has to be 0"
                : ", and its output differs too");
    List<Detail> details =
        run.err().isBlank()
            ? List.of(new Detail("problem", ending))
            : List.of(new Detail("problem", ending), Detail.endOfOutput("stderr", run.err()));
    Difference first = compared.difference();
    Difference difference =
        compared.isAccepted()
            ? new Difference(DifferenceKind.ONLY_STATUS)
            : new Difference(DifferenceKind.LINES, first.expected(), first.actual());
    return CaseResult.of(golden, CaseVerdict.RUNTIME_ERROR, difference, details)
        .printing(run.outBytes());
  }

  /** Whether the output starts with the same word as the .out file, such as "Line". IR does not. */
  private static boolean isMessage(GoldenCase golden, String output) throws IOException {
    Matcher word = Pattern.compile("\\s*([A-Z][a-z]+\\b)").matcher(output);
    return word.lookingAt()
        && Files.exists(golden.expected())
        && Files.readString(golden.expected(), ISO_8859_1).strip().startsWith(word.group(1));
  }

  private CaseResult buildAndRun(GoldenCase golden, RunResult compiled, Path folder)
      throws IOException {
    ModuleBuilder builder = new ModuleBuilder(compiler.harness(), folder);
    String[] runtime =
        golden.isPetit() ? new String[] {ModuleBuilder.runtime(compiler.harness())} : new String[0];
    IrError error = builder.build(compiled.outBytes(), runtime).orElse(null);
    if (error == null) {
      return runProgram(golden, folder).builtFrom(compiled.outBytes());
    } else if (error.summary().mistake() == IrMistake.NO_MAIN
        && compare(golden, new byte[0]).isAccepted()) {
      return CaseResult.accepted(golden);
    } else if (isNotIr(compiled.out())) {
      return withoutIr(golden, compiled);
    }
    List<Detail> details =
        new ArrayList<>(List.of(new Detail("problem", error.summary().toString())));
    details.addAll(error.details());
    Difference difference =
        new Difference(
            DifferenceKind.INVALID_IR,
            error.summary().mistake().name(),
            error.isFromLinker()
                ? error.toolMessage().replaceAll("\\(.*?\\)", "")
                : error.summary().llvmWords());
    return CaseResult.of(golden, CaseVerdict.INVALID_IR, difference, details)
        .builtFrom(compiled.outBytes());
  }

  private static boolean isNotIr(String output) {
    return !START_OF_IR.matcher(output).lookingAt()
        && (!DEFINITION.matcher(output).find() || output.matches("(?s)\\s*Line \\d.*"));
  }

  private static CaseResult withoutIr(GoldenCase golden, RunResult compiled) {
    String printed = compiled.out() + compiled.err();
    Detail problem =
        new Detail(
            "problem",
            printed.isBlank()
                ? "the compiler printed nothing"
                : "the compiler printed a message in place of IR");
    Difference first = Difference.ofLines("", printed.lines().findFirst().orElse(""));
    return CaseResult.of(
            golden,
            CaseVerdict.WRONG_ANSWER,
            new Difference(DifferenceKind.NO_IR, "", first.actual()),
            List.of(problem, Detail.output("printed", printed)))
        .printing(compiled.outBytes());
  }

  /** Builds the program just as {@code petitc run} does. */
  private CaseResult runWithPetitc(GoldenCase golden) throws IOException {
    Source source;
    try (InputStream in = Files.newInputStream(golden.source())) {
      source = SourceReader.read(golden.name(), in).source();
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) { // The file is too large, or is not text.
      return notCompiled(golden, String.valueOf(e.getMessage()));
    }
    StageResult<CheckedProgram> checked = Driver.analyze(source);
    if (checked.hasErrors()) {
      return notCompiled(
          golden,
          new MessageOptions(ErrorFormat.HUMAN, false).render(checked.diagnostics(), source));
    } else if (checked.value().main() == null) {
      return notCompiled(golden, "there is no function `main` to run");
    }
    TestHarness harness = compiler.harness();
    try (Workspace own = new Workspace(harness.tools().environment())) {
      Toolchain tools = requireNonNull(Toolchain.find(harness.tools()));
      Path built = tools.build(checked.value(), CompileOptions.NATIVE, own);
      return harness.inNewFolder(
          folder -> {
            Files.move(built, folder.resolve(built.getFileName()));
            return runProgram(golden, folder);
          });
    }
  }

  private static CaseResult notCompiled(GoldenCase golden, String why) {
    Difference noIr = new Difference(DifferenceKind.NO_IR);
    return CaseResult.of(
        golden, CaseVerdict.RUNTIME_ERROR, noIr, List.of(new Detail("petitc", why)));
  }

  /** The {@code .in} file is the input of a Petit program, and the arguments of any other. */
  private CaseResult runProgram(GoldenCase golden, Path folder) throws IOException {
    RunResult run =
        new ModuleBuilder(compiler.harness(), folder)
            .run(golden.arguments(), golden.programInput(), STACK_BYTES, compiler.limit());
    // Any status is fine, because it is the value of `main`.
    String who = "the compiled program";
    if (!run.finished() || run.crashed()) {
      return unfinished(golden, who, run, run.errWithoutNotice());
    }
    CaseResult result = compare(golden, run.outBytes());
    boolean stopped = run.status() == RuntimeError.STATUS && run.err().contains("runtime error");
    return stopped && !result.isAccepted() ? unfinished(golden, who, run, run.err()) : result;
  }

  /** The verdict for a run that did not end as it should. */
  private CaseResult unfinished(GoldenCase golden, String who, RunResult run, String errors) {
    String problem =
        switch (run.ending()) {
          case OUT_OF_TIME -> " did not finish in " + compiler.limit().toSeconds() + " s";
          case TOO_MUCH_OUTPUT -> " printed more than 16 MiB";
          case EXITED, CRASHED, NOT_STARTED -> " ended with " + run.describeStatus();
        };
    CaseVerdict verdict =
        switch (run.ending()) {
          case OUT_OF_TIME -> CaseVerdict.TIME_LIMIT_EXCEEDED;
          case TOO_MUCH_OUTPUT -> CaseVerdict.WRONG_ANSWER;
          case EXITED, CRASHED, NOT_STARTED -> CaseVerdict.RUNTIME_ERROR;
        };
    String printed = run.out() + errors;
    Detail first = new Detail("problem", who + problem);
    return CaseResult.of(
            golden,
            verdict,
            new Difference(DifferenceKind.ENDING, who, run.finished() ? "" + run.status() : ""),
            printed.isBlank()
                ? List.of(first)
                : List.of(first, Detail.endOfOutput("printed", printed)))
        .printing(run.outBytes());
  }

  private static CaseResult compare(GoldenCase golden, byte[] actual) throws IOException {
    OutputDiff diff = new OutputDiff(golden.expectedBytes(), actual);
    if (Files.exists(golden.expected()) && diff.isEmpty()) {
      return CaseResult.accepted(golden);
    }
    CaseVerdict verdict =
        diff.isOnlyWhiteSpace() ? CaseVerdict.PRESENTATION_ERROR : CaseVerdict.WRONG_ANSWER;
    return CaseResult.of(golden, verdict, diff.difference(), List.of()).printing(actual);
  }

  /** How the case was run, for a report: the compiler's option, and the program's arguments. */
  List<Detail> describeCommand(GoldenCase golden) throws IOException {
    List<Detail> details = new ArrayList<>();
    if (plan.route(golden) != Route.PETITC) {
      details.add(new Detail("ran", plan.shownCommand(golden, compiler)));
    }
    if (plan.route(golden) == Route.COMPILED_PROGRAM && !golden.isPetit()) {
      String arguments =
          golden.arguments().isEmpty()
              ? "no arguments; they would be in " + GoldenCase.stem(golden.source()) + ".in"
              : "the arguments " + golden.arguments();
      details.add(new Detail("then", "the program, with " + arguments));
    }
    return details;
  }
}
