package petit.course.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import petit.compiler.Pipeline;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.CallListener;
import petit.compiler.interpreter.Interpreter;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;

class GeneratorTest {
  @Test
  void aSeedAlwaysGivesTheSameProgram() throws IOException {
    assertThat(petitc().run("generate", "--seed", 7).out())
        .isEqualTo(Files.readString(Path.of("test-programs/generated/seed-7.pt")));
  }

  @Property(seed = "1", tries = 500)
  void programsAreValidAndEndSoon(@ForAll long seed) {
    String text = Generator.program(seed, EnumSet.allOf(GeneratorOption.class));
    StageResult<CheckedProgram> checked = Pipeline.analyze(Source.of("p.pt", text));
    // Lines are broken at random, so the layout may mislead.
    assertThat(checked.diagnostics())
        .allMatch(found -> found.code() == ErrorCode.MISLEADING_INDENTATION);
    assertThat(text.lines()).allMatch(line -> line.length() <= 120);
    Builtins builtins =
        new Builtins(InputStream.nullInputStream(), OutputStream.nullOutputStream(), false);
    try {
      Interpreter.engine(CallListener.NONE, new CallLimit(10_000_000))
          .run(checked.value(), builtins);
    } catch (RuntimeError e) {
      assertThat(e.getMessage()).containsAnyOf("division by zero", "address");
    }
  }

  @Test
  void mostProgramsRunToTheirEnd() {
    long stopped =
        IntStream.range(0, 200)
            .mapToObj(seed -> petitc().run("generate", "--seed", seed).out())
            .filter(
                text ->
                    petitc()
                        .input(text)
                        .run("run", "--engine=interpreter", "-")
                        .err()
                        .contains("runtime error"))
            .count();
    assertThat(stopped).isBetween(3L, 40L);
  }
}
