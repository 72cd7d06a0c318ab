package petit.course.golden;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.files.Destination;
import petit.host.Console;

/** {@code petitc test --update}: writes what the cases printed into their golden files. */
public record Updater(List<Outcome<GoldenCase>> outcomes, Console console) {
  /** Rewrites the {@code .out} files that differ, and returns the outcomes as they are then. */
  public List<Outcome<GoldenCase>> update(Consumer<String> report) throws IOException {
    List<Outcome<GoldenCase>> after = new ArrayList<>();
    for (Outcome<GoldenCase> outcome : outcomes) {
      byte[] output = newOutput(outcome);
      GoldenCase rival = output == null ? null : rivalOf(outcome.test(), output);
      String file = outcome.test().expected().toString();
      if (rival != null) {
        report.accept(
            Printable.lines(
                "Did not update %s: it is the same file as %s, which needs other contents"
                    .formatted(file, rival.expected())));
      } else if (output != null) {
        new Destination(file, console).write(out -> out.write(output));
        report.accept(Printable.lines("Updated " + file));
      }
      after.add(rival == null && output != null ? outcome.with(null) : outcome);
    }
    return after;
  }

  /** The output of a run that ended well, if that is the only thing that is wrong; or null. */
  private static byte @Nullable [] newOutput(Outcome<GoldenCase> outcome) {
    boolean onlyDiffers = outcome.shows(Kind.WRONG_OUTPUT) || outcome.shows(Kind.FORMAT);
    return onlyDiffers ? requireNonNull(outcome.failure().run()).outBytes() : null;
  }

  /** Another case that has the same {@code .out} file through a link, and needs other contents. */
  private @Nullable GoldenCase rivalOf(GoldenCase test, byte[] output) throws IOException {
    for (Outcome<GoldenCase> other : outcomes) {
      Path file = other.test().expected();
      if (!Arrays.equals(newOutput(other), output)
          && Files.exists(file)
          && Files.exists(test.expected())
          && Files.isSameFile(file, test.expected())) {
        return other.test();
      }
    }
    return null;
  }
}
