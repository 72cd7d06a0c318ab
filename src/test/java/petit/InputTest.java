package petit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** Odd bytes in a program's input. The interpreter, the module and io.c each have a reader. */
class InputTest {
  @TempDir static Path folder;
  private static Path program;

  @BeforeAll
  static void writeProgram() throws IOException {
    program =
        Files.writeString(
            folder.resolve("p.pt"), "main(integer i) = write(read(0)) + write(read(0))");
  }

  static List<Arguments> inputs() {
    return List.of(
        arguments("\uFEFF3\r\n4".getBytes(UTF_8), Outcome.success("3\n4\n")),
        arguments("\uFEFF\n3".getBytes(UTF_8), Outcome.success("3\n0\n")),
        arguments("\uFEFF".getBytes(UTF_8), Outcome.success("0\n0\n")),
        arguments("\uFEFF\uFEFF3".getBytes(UTF_8), refusal("", "\\xEF\\xBB\\xBF3")),
        arguments("3 \uFEFF4".getBytes(UTF_8), refusal("3\n", "\\xEF\\xBB\\xBF4")),
        arguments("\u00EF5".getBytes(ISO_8859_1), refusal("", "\\xEF5")),
        arguments("\u22125".getBytes(UTF_8), refusal("", "\\xE2\\x88\\x925")),
        arguments("\u001B[A%s\u007F".getBytes(UTF_8), refusal("", "\\x1B[A%s\\x7F")),
        arguments("três".getBytes(ISO_8859_1), refusal("", "tr\\xEAs")),
        arguments("é".repeat(500).getBytes(UTF_8), refusal("", "\\xC3\\xA9".repeat(10))),
        arguments("7".getBytes(UTF_16), utf16("\\xFE\\xFF\\x00")),
        arguments("\uFEFF\r\n7".getBytes(UTF_16LE), utf16("\\xFF\\xFE")),
        arguments("7\r\n".getBytes(UTF_16LE), utf16("7\\x00")),
        arguments(("\uFEFF" + "0".repeat(999) + "7").getBytes(UTF_8), Outcome.success("7\n0\n")),
        arguments(("0".repeat(1000) + "7").getBytes(UTF_8), tooLong("0".repeat(80))),
        arguments("é".repeat(501).getBytes(UTF_8), tooLong("\\xC3\\xA9".repeat(10))));
  }

  private static Outcome refusal(String output, String quote) {
    return error(output, quote, "is not a 32-bit integer");
  }

  private static Outcome utf16(String quote) {
    return error("", quote, "is not a number; if the input is UTF-16, save it as UTF-8");
  }

  private static Outcome tooLong(String quote) {
    return error("", quote, "starts a word of more than 1,000 bytes");
  }

  private static Outcome error(String output, String quote, String problem) {
    return new Outcome(70, output, "runtime error: input \"" + quote + "\" " + problem + "\n");
  }

  private static Outcome interpret(byte[] input) {
    return petitc().input(input).run("run", "--engine=interpreter", program);
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void aMarkAtTheStartIsSkippedAndOtherBytesAreQuoted(byte[] input, Outcome expected) {
    assertThat(interpret(input)).isEqualTo(expected);
  }

  @Test
  void theModuleAndIoCSayTheSameAsTheInterpreter() throws Exception {
    Path module = folder.resolve("p.ll");
    Path executable = folder.resolve("p");
    petitc().run(program, "-o", module);
    List<byte[]> inputs = new ArrayList<>();
    inputs().forEach(it -> inputs.add((byte[]) it.get()[0]));
    Random random = new Random(1);
    byte[] alphabet = "111  -\0\u00BB\u00BF\u00EF\u00FE\u00FF".getBytes(ISO_8859_1);
    for (int i = 0; i < Tools.seeds(200); i++) {
      byte[] input = new byte[1 + random.nextInt(12)];
      for (int at = 0; at < input.length; at++) {
        input[at] = alphabet[random.nextInt(alphabet.length)];
      }
      inputs.add(input);
    }
    for (String runtime : List.of("io.c", "-w")) {
      Processes.check(Tools.need("clang"), "-w", module, runtime, "-o", executable);
      for (byte[] input : inputs) {
        Path file = Files.write(folder.resolve("in"), input);
        assertThat(Processes.run("", "sh", "-c", "\"$0\" <\"$1\"", executable, file))
            .as(runtime)
            .isEqualTo(interpret(input));
      }
    }
  }
}
