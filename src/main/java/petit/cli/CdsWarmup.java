package petit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import petit.host.Console;

/**
 * Does the commonest jobs once, so that the launcher can list the classes that they load and put
 * them in its class-data archive.
 */
public final class CdsWarmup {
  private static final String PROGRAM =
      """
      /* A little of everything. */
      half(double x) = if x then x / 2.0 else .1
      count(integer n) = if n then count(n - 1) else 7 / (n + 1) + set(n, get(n))
      main(integer i) = write(count(read(0))) * write(half(read(0.0)))
      """;

  private CdsWarmup() {}

  /** The argument is an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    String source = Path.of(args[0], "a.pt").toString();
    // A real LLVM would only slow this down. The tool `true` goes through the same code.
    Map<String, String> environment =
        Map.of("PETITC_CLANG", "true", "PATH", "/usr/bin:/bin", "XDG_CACHE_HOME", args[0]);
    String output = Path.of(args[0], "a.ll").toString();
    Files.writeString(Path.of(source), PROGRAM);
    Main.preparePicocli();
    run(environment, "", source, "-o", output);
    run(environment, "", "-O2", source, "--out-dir", args[0]);
    run(environment, "3 4", "run", source); // It finds no executable, and so interprets too.
    run(environment, "", "build", source, "-o", Path.of(args[0], "a").toString());
    run(environment, "", "eval", "half(1.0)", source);
    run(environment, PROGRAM + " ".repeat(1 << 18), "-O2");
    run(environment, PROGRAM, "-l");
    run(environment, PROGRAM, "-s");
    run(environment, "f(integer n) = -1 \n g(integer n) = n;", "--error-format=json");
    run(environment, "f(integer n) = m + n * 2.0", "--check");
    run(environment, "", "--version");
    for (String name : List.of("b.c", "b.out", "c.c", "c.out")) {
      Files.writeString(Path.of(args[0], name), "");
    }
    run(environment, "", "test", "--compiler", "cat", args[0]);
    Main.main(new String[] {source, "-o", output});
  }

  private static void run(Map<String, String> environment, String input, String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Main.run(args, new Console(in, nowhere, nowhere, "", environment));
  }
}
