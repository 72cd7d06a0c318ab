package petit.course.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.files.Destination;
import petit.host.Console;
import petit.host.Parallel;
import petit.process.RunResult;

/**
 * {@code petitc test --update}: writes what the cases printed into their golden files.
 *
 * @param report receives a line for each file
 */
public record Updater(
    List<Outcome<GoldenCase>> outcomes,
    GoldenRunner runner,
    Consumer<String> report,
    Console console) {
  /** Rewrites the golden files that differ, and returns the outcomes as they are then. */
  public List<Outcome<GoldenCase>> update() throws IOException {
    // All is decided before the first file changes.
    List<Map<Path, byte[]>> changes = Parallel.map(1, outcomes, this::changesFor);
    List<String> keptFull = new ArrayList<>();
    List<Outcome<GoldenCase>> after = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      GoldenCase test = outcomes.get(i).test();
      Map<Path, byte[]> own = changes.get(i);
      Path rival = rivalOf(own, changes);
      boolean empties =
          !runner.named().contains(test.source())
              && own.values().stream().anyMatch(it -> new String(it, UTF_8).isBlank());
      if (rival != null) {
        report.accept(
            Printable.lines(
                "Did not update %s: it is the same file as %s, which needs other contents"
                    .formatted(own.keySet().iterator().next(), rival)));
      } else if (empties) {
        keptFull.add(test.file(".out").toString());
      } else {
        own.forEach(this::write);
      }
      // The output may have CR LF, which is not read back from the file.
      boolean passes =
          !own.isEmpty() && rival == null && !empties && changesFor(outcomes.get(i)).isEmpty();
      after.add(passes ? outcomes.get(i).with(null) : outcomes.get(i));
    }
    if (!keptFull.isEmpty()) {
      report.accept(
          Printable.lines(
              "Did not update "
                  + FoundCases.some(keptFull)
                  + ": nothing was printed. To empty a file, name its source."));
    }
    return after;
  }

  private void write(Path file, byte[] bytes) {
    new Destination(file.toString(), console).write(out -> out.write(bytes));
    report.accept(Printable.lines("Updated " + file));
  }

  /**
   * The new contents of each file that differs. There are none unless the run ended as it should.
   */
  private Map<Path, byte[]> changesFor(Outcome<GoldenCase> outcome) throws IOException {
    Map<Path, byte[]> changes = new LinkedHashMap<>();
    GoldenCase test = outcome.test();
    if (outcome.shows(Kind.WRONG_OUTPUT) || outcome.shows(Kind.FORMAT)) {
      RunResult run = requireNonNull(outcome.failure().run());
      for (String extension : test.goldenExtensions()) {
        boolean isCompared =
            extension.equals(".out") ? runner.comparesOutput(test, run) : test.has(extension);
        if (isCompared && !GoldenRunner.isAsExpected(test, extension, run)) {
          changes.put(test.file(extension), GoldenRunner.contentsFor(extension, run));
        }
      }
    }
    return changes;
  }

  /** Another case's file that is one of these through a link, and needs other contents; or null. */
  private @Nullable Path rivalOf(Map<Path, byte[]> own, List<Map<Path, byte[]>> all)
      throws IOException {
    for (Map.Entry<Path, byte[]> change : own.entrySet()) {
      for (int i = 0; i < outcomes.size() && Files.exists(change.getKey()); i++) {
        Path other = outcomes.get(i).test().file("." + GoldenCase.extension(change.getKey()));
        if (!Arrays.equals(all.get(i).get(other), change.getValue())
            && Files.exists(other)
            && Files.isSameFile(other, change.getKey())) {
          return other;
        }
      }
    }
    return null;
  }
}
