package petit.course.golden;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Outcome;
import petit.files.UserCache;

/** Remembers, in the user's cache, which cases passed when they were last run. */
public final class LastRun {
  private static final int NAMES_SHOWN = 5;

  private LastRun() {}

  /**
   * Stores the results, and returns what has changed, or the empty string.
   *
   * @param identity the folder and the command; only runs with the same one are compared
   */
  public static String update(
      List<Outcome<GoldenCase>> outcomes, String identity, Map<String, String> environment)
      throws IOException {
    Path entry = UserCache.entry(environment, "test", identity);
    if (entry == null) {
      return "";
    }
    Properties passed = read(entry);
    int mended = 0;
    List<String> broken = new ArrayList<>();
    for (Outcome<GoldenCase> outcome : outcomes.stream().filter(Outcome::wasRun).toList()) {
      Path file = outcome.test().file(".out").toAbsolutePath().normalize();
      Object before = passed.setProperty(file.toString(), "" + Verdict.accepts(outcome));
      mended += Verdict.accepts(outcome) && "false".equals(before) ? 1 : 0;
      if (!Verdict.accepts(outcome) && "true".equals(before)) {
        broken.add(outcome.test().name());
      }
    }
    // A case need not have a .out file, so it is forgotten only when its folder is gone.
    passed.keySet().removeIf(file -> !Files.exists(Path.of(file.toString()).resolveSibling(".")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    passed.store(bytes, null);
    UserCache.store(entry, bytes.toByteArray());
    return mended == 0 && broken.isEmpty() ? "" : describe(mended, broken);
  }

  private static Properties read(Path entry) {
    Properties passed = new Properties();
    try (InputStream in = Files.newInputStream(entry)) {
      passed.load(in);
      return passed;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  private static String describe(int mended, List<String> broken) {
    String names =
        broken.stream()
            .limit(NAMES_SHOWN)
            .collect(joining(", ", ": ", broken.size() > NAMES_SHOWN ? ", ..." : ""));
    String better = mended + (mended == 1 ? " more case passes" : " more cases pass");
    String worse =
        broken.isEmpty()
            ? "none that passed now fails."
            : broken.size() + " that passed now " + (broken.size() == 1 ? "fails" : "fail") + names;
    return Printable.text("Since the last run, " + better + ", and " + worse) + "\n\n";
  }
}
