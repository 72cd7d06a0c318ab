package petit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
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
        arguments("\uFEFF\uFEFF3".getBytes(UTF_8), refusal("", "<U+FEFF>3")),
        arguments("3 \uFEFF4".getBytes(UTF_8), refusal("3\n", "<U+FEFF>4")),
        arguments("1\u200B2".getBytes(UTF_8), refusal("", "1<U+200B>2")),
        arguments("1\u00A0000".getBytes(UTF_8), refusal("", "1<U+00A0>000")),
        arguments("\u22125".getBytes(UTF_8), refusal("", "<U+2212>5")),
        arguments("\u001B[A\u007F".getBytes(UTF_8), refusal("", "<U+001B>[A<U+007F>")),
        arguments("três".getBytes(UTF_8), refusal("", "três")),
        arguments("três".getBytes(ISO_8859_1), refusal("", "tr<0xEA>s")),
        arguments("7".getBytes(UTF_16), refusal("", "<0xFE><0xFF><U+0000>7")),
        arguments(("a" + "é".repeat(50)).getBytes(UTF_8), refusal("", "a" + "é".repeat(39) + "<")));
  }

  private static Outcome refusal(String output, String quote) {
    return new Outcome(
        70, output, "runtime error: input \"" + quote + "\" is not a 32-bit integer\n");
  }

  private static Outcome interpret(byte[] input) {
    return petitc().input(input).run("run", "--engine=interpreter", program);
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void aMarkAtTheStartIsSkippedAndOtherCharactersAreNamed(byte[] input, Outcome expected) {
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
    byte[] alphabet = "1 \0\u0080\u0083\u00BB\u00BF\u00C3\u00E0\u00EF\u00F0".getBytes(ISO_8859_1);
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
