package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Span;
import petit.course.judge.CrashLocator;
import petit.course.judge.Fault;
import petit.course.judge.Outcome;
import petit.course.judge.Problem;
import petit.course.judge.Problem.Kind;
import petit.course.judge.Reduction;
import petit.course.judge.Shrinker;
import petit.course.judge.text.Detail;
import petit.course.work.CompilerUnderTest;
import petit.course.work.SanitizerReport;
import petit.course.work.SourcePlace;
import petit.host.Parallel;
import petit.process.RunResult;

/** Finds where the compiler crashes or misuses memory, and a small input that shows it. */
public record MemoryErrors(GoldenRunner runner, CrashLocator locator) {
  private static final Duration TIME_TO_SHRINK = Duration.ofSeconds(4);

  /** The longest block that is tried at every place, such as a line, its body and its brace. */
  private static final int SMALL_BLOCK = 3;

  /**
   * The outcomes, with what the sanitizers find.
   *
   * @param all whether to look at every case, or only at those on which the compiler crashed
   */
  public List<Outcome<GoldenCase>> addTo(List<Outcome<GoldenCase>> outcomes, boolean all, int jobs)
      throws IOException {
    return Parallel.map(
        jobs,
        outcomes,
        outcome -> {
          GoldenCase test = outcome.test();
          boolean mayFinish = outcome.wasRun() && !outcome.shows(Kind.TIMED_OUT);
          boolean isSuspect =
              outcome.shows(Kind.COMPILER_CRASHED)
                  || (all && mayFinish && runner.plan().needsCompiler(test));
          SanitizerReport report =
              isSuspect
                  ? locator.locate(runner.command(test), Files.readAllBytes(test.source()))
                  : null;
          Fault fault = requireNonNullElse(outcome.fault(), Problem.MEMORY_ERROR.of());
          if (report == null) {
            return outcome;
          }
          Detail where =
              mayExplain(report, fault)
                  ? Detail.whole("where", report.text())
                  : Detail.whole(
                      "note",
                      "apart from that, the compiler itself has an error:\n" + report.text());
          return outcome.with(fault.withMemory(report).with(where));
        });
  }

  /**
   * Whether an error in the compiler may be shown as the place of a fault. A crash has a place only
   * if the sanitizers saw the compiler crash. The compiled program's faults have none.
   */
  static boolean mayExplain(SanitizerReport error, Fault fault) {
    return switch (fault.kind()) {
      case COMPILER_CRASHED -> error.isFatal();
      case PROGRAM_CRASHED -> false;
      default -> !fault.subjects().contains(Problem.THE_PROGRAM);
    };
  }

  /** A line with all the places of memory errors and leaks, or the empty string. */
  static String summary(List<Outcome<GoldenCase>> outcomes) {
    List<List<SourcePlace>> byCase =
        outcomes.stream()
            .filter(it -> !it.passed())
            .flatMap(it -> Stream.ofNullable(it.failure().memory()))
            .map(SanitizerReport::placesOfMemoryErrors)
            .filter(it -> !it.isEmpty())
            .toList();
    String places =
        byCase.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparing(SourcePlace::file).thenComparing(SourcePlace::line))
            .map(SourcePlace::fileAndLine)
            .distinct()
            .collect(joining(", "));
    return byCase.isEmpty()
        ? ""
        : Printable.lines(
            "Memory errors were found in %s, at %s"
                .formatted(byCase.size() == 1 ? "1 case" : byCase.size() + " cases", places));
  }

  /** For a crash or a memory error: a few lines of the source that fail in the same place. */
  public List<Detail> explain(Outcome<GoldenCase> failure) throws IOException {
    Fault fault = failure.failure();
    SanitizerReport error = fault.memory();
    if (error == null ? fault.kind() != Kind.COMPILER_CRASHED : !mayExplain(error, fault)) {
      return List.of();
    }
    CompilerUnderTest command = runner.command(failure.test());
    byte[] source = Files.readAllBytes(failure.test().source());
    // ISO 8859-1 has one character for each byte, so it changes none of them.
    String shrunk =
        Shrinker.shrink(
            new String(source, ISO_8859_1),
            new FewerLines(command, fault, locator, Instant.now().plus(TIME_TO_SHRINK)),
            1);
    Detail small =
        new Detail(
            "shrunk to",
            shrunk.isEmpty() ? "(an empty file)" : OutputDiff.decode(shrunk.getBytes(ISO_8859_1)));
    return fault.memory() != null
        ? List.of(small)
        : List.of(new Detail("where", locator.describe(command, source)), small);
  }

  /** Removes whole lines, so it works for any language. */
  private record FewerLines(
      CompilerUnderTest command, Fault fault, CrashLocator locator, Instant deadline)
      implements Shrinker.Trials {
    @Override
    public List<Reduction> reductionsOf(String text) {
      int[] starts =
          IntStream.range(0, text.length())
              .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
              .toArray();
      List<Reduction> reductions =
          new ArrayList<>(List.of(Reduction.of(new Span(0, text.length()), "")));
      reductions.addAll(Reduction.removingChunks(starts, text.length()));
      for (int length = SMALL_BLOCK; length > 1; length--) {
        for (int first = 0; first + length <= starts.length; first++) {
          reductions.add(Reduction.removing(starts, first, length, text.length()));
        }
      }
      return text.isEmpty() ? List.of() : reductions;
    }

    @Override
    public int firstFailing(List<String> texts) throws IOException {
      return failsAlike(texts.get(0).getBytes(ISO_8859_1)) ? 0 : -1;
    }

    private boolean failsAlike(byte[] input) throws IOException {
      SanitizerReport report = fault.memory();
      if (report == null) {
        RunResult run = command.run(input, command.limit());
        return run.crashed() && run.status() == requireNonNull(fault.run()).status();
      }
      SanitizerReport other = locator.locate(command, input);
      return other != null
          && other.error().equals(report.error())
          && other.place().equals(report.place());
    }

    @Override
    public boolean mayGoOn() {
      return Instant.now().isBefore(deadline);
    }
  }
}
