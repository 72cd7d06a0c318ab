package petit.course.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import petit.testing.Outcome;
import petit.testing.Solutions;

/** A row of {@code switches.csv}: a solution with another reading of its tutorial, or a fault. */
record Variant(int tutorial, String switches, boolean right, Set<String> exercises) {
  record JsonCause(String exercise, String headline, String program, int failures) {}

  /** What {@code compare --json} writes. */
  record JsonResults(int tutorial, int passed, int total, Integer score, List<JsonCause> causes) {}

  static List<Variant> all() throws IOException {
    return Files.readAllLines(Solutions.SOURCE.resolve("switches.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            it ->
                new Variant(
                    Integer.parseInt(it[0]),
                    it[1],
                    it[2].equals("reading"),
                    Set.of(it[3].split(" "))))
        .toList();
  }

  static JsonResults compare(int tutorial, String switches) throws Exception {
    return compareCommand(tutorial, Solutions.command(tutorial, switches));
  }

  static JsonResults compareCommand(int tutorial, String command) {
    Outcome outcome =
        petitc().run("compare", "--json=-", "--tutorial", tutorial, "--compiler", command);
    JsonResults results = new Gson().fromJson(outcome.out(), JsonResults.class);
    assertThat(results).as(outcome.transcript()).isNotNull();
    assertThat(outcome.status()).isEqualTo(results.passed() == results.total() ? 0 : 1);
    return results;
  }
}
