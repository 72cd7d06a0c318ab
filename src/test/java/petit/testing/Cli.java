package petit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import petit.cli.Main;
import petit.host.Console;

/** Runs petitc's command line inside the test's own process. */
public final class Cli {
  private final byte[] input;
  private final String terminals;
  private final Map<String, String> environment;

  private Cli(byte[] input, String terminals, Map<String, String> environment) {
    this.input = input;
    this.terminals = terminals;
    this.environment = environment;
  }

  public static Cli petitc() {
    return new Cli(new byte[0], "", System.getenv());
  }

  public Cli input(String text) {
    return input(text.getBytes(UTF_8));
  }

  public Cli input(byte[] bytes) {
    return new Cli(bytes, terminals, environment);
  }

  public Cli onTerminal() {
    return new Cli(input, "012", environment).with("TERM", "xterm").with("NO_COLOR", "");
  }

  public Cli with(String variable, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value.toString());
    return new Cli(input, terminals, changed);
  }

  /** Runs with an empty environment, so that no external tool is found. */
  public Cli withoutTools() {
    return new Cli(input, terminals, Map.of());
  }

  public Outcome run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outcome outcome = runInto(out, arguments);
    return new Outcome(outcome.status(), out.toString(UTF_8), outcome.err());
  }

  public Outcome runInto(OutputStream out, Object... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(input), out, err, terminals, environment);
    int status =
        Main.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new), console);
    return new Outcome(status, "", err.toString(UTF_8));
  }
}
