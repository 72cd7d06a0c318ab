package petit.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs every command on each shape of program, at one size and at ten times that. If a cost is
 * linear, the ratio is at most about 10. If it is quadratic, it is near 100.
 */
final class Growth {
  private static final int SIZE = 3000;

  /**
   * LLVM is slower than petitc. And the course's format indents each level of a tree, so its text
   * is quadratic.
   */
  private static final int SMALL_SIZE = 300;

  private static final String MAIN = "main(integer i) = ";

  private Growth() {}

  private static Map<String, IntFunction<String>> shapes() {
    Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
    shapes.put("functions", LargeProgram::inPetit);
    shapes.put(
        "parameters",
        n ->
            "f("
                + list(n, "integer p#", ", ")
                + ") = if p0 then f("
                + list(n, "p# / 2", ", ")
                + ") else 0\n"
                + MAIN
                + "f("
                + list(n, "#", ", ")
                + ")");
    shapes.put("terms", n -> MAIN + list(n, "i", " + "));
    shapes.put(
        "levels of calls", n -> "f(integer n) = n\n" + MAIN + "f(".repeat(n) + "i" + ")".repeat(n));
    shapes.put("levels of `if`", n -> MAIN + list(n, "if i - # then #\n  else ", "") + "0");
    shapes.put(
        "recursive calls",
        n ->
            "f(integer n) = if n then "
                + list(n, "f(n / 2 * #)", " + ")
                + " else 0\n"
                + MAIN
                + "f(0)");
    shapes.put("comments", n -> list(n, "/* # */", "\n") + MAIN + "0");
    shapes.put("warnings", n -> list(n, "f#(integer n) = n / 0", "\n") + "\n" + MAIN + "0");
    shapes.put("errors in names", n -> list(n, "f#(integer n) = g#(m)", "\n"));
    shapes.put("errors in syntax", n -> list(n, "f#(integer n) = n % ;", "\n"));
    return shapes;
  }

  private static String list(int size, String item, String separator) {
    return IntStream.range(0, size)
        .mapToObj(i -> item.replace("#", "" + i))
        .collect(joining(separator));
  }

  private static List<String> commands() {
    List<String> commands =
        new ArrayList<>(
            List.of(
                "-O2",
                "-g",
                "--check",
                "--error-format=json",
                "fmt - <",
                "run --engine=interpreter",
                "run --trace",
                "eval \"$(cat calls)\"",
                "build -o program"));
    for (String kind : "llvm tutorial tokens comments parse ast symbols dot html".split(" ", -1)) {
      commands.add("--emit=" + kind);
    }
    commands.add("-O2 --emit=passes");
    return commands;
  }

  static void run() throws Exception {
    for (Map.Entry<String, IntFunction<String>> shape : shapes().entrySet()) {
      for (String command : commands()) {
        int size = command.matches("build.*|.*=(?:ast|symbols)") ? SMALL_SIZE : SIZE;
        double small = time(command, shape.getValue(), size);
        Benchmarks.row(
            "`" + command + "`, " + 10 * size + " " + shape.getKey(),
            time(command, shape.getValue(), 10 * size),
            "a tenth of them",
            small);
      }
    }
  }

  /** It is always the JVM, because the native front would take only the smaller program. */
  private static double time(String command, IntFunction<String> shape, int size) throws Exception {
    Files.writeString(Benchmarks.FOLDER.resolve("p.pt"), shape.apply(size) + "\n");
    Files.writeString(
        Benchmarks.FOLDER.resolve("calls"), list(size / 10, "if 0 then main(0) else 1", ","));
    String script =
        "PETITC_JVM=1 timeout 60 \"$0\" " + command + " p.pt >/dev/null 2>&1; test $? != 4";
    return new TimedCommand(
            List.of("sh", "-c", script, Benchmarks.PETITC.toString()),
            Path.of("/dev/null"),
            Benchmarks.FOLDER.resolve("growth.printed"))
        .run();
  }
}
