package petit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import petit.compiler.Pipeline;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.Engine;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.source.Source;
import petit.host.DeepStack;

/** Runs a program on one of the engines that need no LLVM. */
public final class Engines {
  /** The status given to a program that was stopped at its limit of calls. */
  public static final int OUT_OF_CALLS = -1;

  private Engines() {}

  /** The program is called {@code <stdin>}, like a program that is piped to petitc. */
  public static Outcome run(Engine engine, String text, String input) {
    return DeepStack.call(
        () -> {
          var checked = Pipeline.analyze(Source.of("<stdin>", text));
          assertThat(checked.hasErrors()).as(text).isFalse();
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          Builtins builtins =
              new Builtins(new ByteArrayInputStream(input.getBytes(UTF_8)), out, false);
          try {
            int status = engine.run(checked.value(), builtins);
            return new Outcome(status, out.toString(UTF_8), "");
          } catch (RuntimeError e) {
            return new Outcome(RuntimeError.STATUS, out.toString(UTF_8), e.getMessage() + "\n");
          } catch (CallLimit.Exceeded e) {
            return new Outcome(OUT_OF_CALLS, out.toString(UTF_8), "");
          }
        });
  }
}
