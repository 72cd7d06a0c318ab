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
    List<Map<Path, byte[]>> changes = new ArrayList<>();
    for (Outcome<GoldenCase> outcome : outcomes) {
      changes.add(changesFor(outcome));
    }
    UnwrittenStages unwritten = UnwrittenStages.of(outcomes);
    Map<String, List<Path>> refusedByReason = new LinkedHashMap<>();
    List<Outcome<GoldenCase>> after = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome<GoldenCase> outcome = outcomes.get(i);
      Map<Path, byte[]> own = changes.get(i);
      String reason =
          own.isEmpty() ? null : reasonToRefuse(outcome.test(), own, changes, unwritten);
      if (reason == null) {
        own.forEach(this::write);
      } else {
        refusedByReason.computeIfAbsent(reason, any -> new ArrayList<>()).addAll(own.keySet());
      }
      after.add(reason == null && !own.isEmpty() ? outcome.with(null) : outcome);
    }
    refusedByReason.forEach(
        (reason, files) ->
            report.accept(
                Printable.lines("Did not update " + FoundCases.some(files) + ": " + reason)));
    return after;
  }

  /** Why the files of a case must stay as they are, or null if they may change. */
  private @Nullable String reasonToRefuse(
      GoldenCase test,
      Map<Path, byte[]> own,
      List<Map<Path, byte[]>> all,
      UnwrittenStages unwritten)
      throws IOException {
    Path rival = rivalOf(own, all);
    if (rival != null) {
      return "it is the same file as " + rival + ", which needs other contents.";
    }
    boolean isNamed = runner.named().contains(test.source());
    for (byte[] contents : own.values()) {
      if (!GoldenFiles.expects(contents, contents, test.isPetit())) {
        return "a golden file cannot expect CR LF or a byte-order mark, or for Petit a last line with no newline.";
      } else if (!isNamed && new String(contents, UTF_8).isBlank()) {
        return "nothing was printed. To empty a file, name its source.";
      }
    }
    return isNamed || !unwritten.contains(test)
        ? null
        : "most cases of that stage print nothing. To update a file, name its source.";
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
