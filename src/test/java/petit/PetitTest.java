package petit;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import petit.testing.TestPrograms;

/** The Java entry point, which later releases have to keep. */
class PetitTest {
  @Test
  void givesWhatTheCommandLineGives() {
    String program = "main(integer i) = write(7 / i)";
    assertThat(Petit.compile("<stdin>", program))
        .isEqualTo(new Petit.Result(true, petitc().input(program).run().out(), List.of()));
  }

  @Test
  void givesErrorsAsData() {
    Petit.Message error =
        new Petit.Message(
            "error",
            "undeclared-variable",
            "undeclared variable `totl`",
            2,
            3,
            2,
            7,
            "did you mean `total`?");
    assertThat(Petit.compile("a.pt", "f(integer total) =\n  totl"))
        .isEqualTo(new Petit.Result(false, "", List.of(error)));
  }

  @Test
  void aWarningIsNoFailure() {
    Petit.Result result = Petit.compile("a.pt", "f(integer n) = n / 0");
    assertThat(result.succeeded()).isTrue();
    assertThat(result.diagnostics()).extracting(Petit.Message::severity).containsExactly("warning");
  }

  @Test
  void threadsDoNotDisturbEachOther() throws IOException {
    String program = Files.readString(TestPrograms.FACTORIAL);
    assertThat(IntStream.range(0, 200).parallel().mapToObj(i -> Petit.compile("a.pt", program)))
        .containsOnly(Petit.compile("a.pt", program));
  }
}
