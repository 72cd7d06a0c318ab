package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.course.judge.Outcome;
import petit.process.RunResult;

/**
 * The stages of the project that the student has not written yet. The compiler prints nothing for
 * most of their cases. It may still print the errors of an earlier stage.
 */
record UnwrittenStages(Set<String> names) {
  static UnwrittenStages of(List<Outcome<GoldenCase>> outcomes) throws IOException {
    Set<String> names = new HashSet<>();
    Map<String, List<Outcome<GoldenCase>>> stages =
        outcomes.stream().collect(groupingBy(it -> it.test().group()));
    for (Map.Entry<String, List<Outcome<GoldenCase>>> stage : stages.entrySet()) {
      // The first test saves reading the golden files of a stage that works.
      if (stage.getValue().stream().anyMatch(UnwrittenStages::isSilent)
          && isMostlySilent(stage.getValue())) {
        names.add(stage.getKey());
      }
    }
    return new UnwrittenStages(names);
  }

  /** It looks at the cases that expect more than error messages, if there are any. */
  private static boolean isMostlySilent(List<Outcome<GoldenCase>> stage) throws IOException {
    List<Outcome<GoldenCase>> withOutput = new ArrayList<>();
    List<Outcome<GoldenCase>> withResult = new ArrayList<>();
    for (Outcome<GoldenCase> outcome : stage) {
      String expected = new String(outcome.test().expected(".out"), ISO_8859_1);
      if (!expected.isEmpty()) {
        withOutput.add(outcome);
      }
      if (expected.lines().anyMatch(it -> !it.isBlank() && !it.startsWith("Line "))) {
        withResult.add(outcome);
      }
    }
    List<Outcome<GoldenCase>> evidence = withResult.isEmpty() ? withOutput : withResult;
    return 2 * evidence.stream().filter(UnwrittenStages::isSilent).count() > evidence.size();
  }

  /** True if the case failed because the compiler ended normally and printed nothing. */
  static boolean isSilent(Outcome<GoldenCase> outcome) {
    if (outcome.test().meta() == 0
        || Verdict.accepts(outcome)
        || outcome.failure().ir().length > 0) {
      return false;
    }
    RunResult run = outcome.failure().run();
    return run != null && run.succeeded() && run.outBytes().length == 0 && run.err().isEmpty();
  }

  boolean contains(GoldenCase test) {
    return names.contains(test.group());
  }
}
