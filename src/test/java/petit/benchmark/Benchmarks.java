package petit.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Times petitc and its peers in turn, and prints a Markdown table. Start it with benchmarks/run.
 */
public final class Benchmarks {
  /** benchmarks/run installs the release archive there. */
  static final Path PETITC = Path.of("target/installed/petitc").toAbsolutePath();

  private static final Path PROGRAMS = Path.of("benchmarks").toAbsolutePath();
  static final Path FOLDER = Path.of("target/benchmarks").toAbsolutePath();

  private static final String CLANG = "`clang -S -emit-llvm`";
  private static final String FACTORIAL_IN_C =
      """
      int _read(int), _write(int);
      int factorial(int n) { return n ? n * factorial(n - 1) : 1; }
      int main(void) { return _write(factorial(_read(0))); }
      """;

  private static final String WHOLE_FACTORIAL_IN_C =
      """
      #include <stdio.h>
      int factorial(int n) { return n ? n * factorial(n - 1) : 1; }
      int main(void) { int n = 0; scanf("%d", &n); printf("%d\\n", factorial(n)); }
      """;

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    List<String> known =
        new ArrayList<>(
            List.of(
                "run",
                "chain",
                "start",
                "batch",
                "large",
                "typing",
                "recursion",
                "doubles",
                "compare",
                "grade",
                "cases",
                "growth",
                "trees"));
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".pt"))
          .sorted()
          .forEach(name -> known.add(name.replace(".pt", "")));
    }
    if (!known.containsAll(List.of(args))) {
      System.err.println("The benchmarks are " + String.join(", ", known));
      System.exit(2);
    }
    Files.createDirectories(FOLDER);
    System.out.println("| Work | petitc | Peer | Ratio |\n|---|--:|---|--:|");
    for (String name : args.length == 0 ? known : List.of(args)) {
      switch (name) {
        case "run" -> runAndBuild();
        case "chain" -> chains();
        case "start" -> start();
        case "batch" -> batch();
        case "large" -> large();
        case "recursion", "doubles" -> interpreted(name);
        case "typing" -> TypingLatency.run();
        case "compare" -> Grading.compare();
        case "grade" -> Grading.grade();
        case "cases" -> Grading.cases();
        case "growth" -> Growth.run();
        case "trees" -> trees();
        default -> program(name);
      }
    }
  }

  private static void runAndBuild() throws Exception {
    write("factorial.pt", Files.readString(Path.of("test-programs/factorial.pt")));
    write("whole.c", WHOLE_FACTORIAL_IN_C);
    Path input = write("twelve", "12\n");
    TimedCommand run = job("run", PETITC, "run factorial.pt").reading(input);
    TimedCommand eval = job("eval", PETITC, "eval factorial(12) factorial.pt");
    TimedCommand tcc = job("tcc", "tcc", "-run whole.c").reading(input);
    TimedCommand piped = piped("piped", PETITC + " run factorial.pt");
    double[] times =
        TimedCommand.medians(101, run, eval, tcc, piped, piped("piped-tcc", "tcc -run whole.c"));
    for (TimedCommand other : List.of(eval, tcc, piped)) {
      TimedCommand.requireSameOutput(run.output(), other.output());
    }
    row("`run factorial.pt`, input from a file", times[0], "`tcc -run`", times[2]);
    row("`echo 12 \\| petitc run factorial.pt`", times[3], "`tcc -run`", times[4]);
    row("`eval 'factorial(12)' factorial.pt`", times[1], "`tcc -run`", times[2]);

    times =
        TimedCommand.medians(
            21,
            job("build", PETITC, "build factorial.pt -o by-petitc"),
            job("clang", "clang", "-O2 whole.c -o by-clang"));
    for (String program : List.of("by-petitc", "by-clang")) {
      sameOutput(run, job(program, FOLDER.resolve(program), "").reading(input));
    }
    row("`build factorial.pt`", times[0], "`clang -O2`", times[1]);
    write("p.pt", Files.readString(PROGRAMS.resolve("gcd.pt")));
    engines("`run gcd.pt`, a long program", PROGRAMS.resolve("gcd.in"), 5);
  }

  private static TimedCommand piped(String name, String command) {
    return new TimedCommand(
        List.of("sh", "-c", "echo 12 | " + command),
        Path.of("/dev/null"),
        FOLDER.resolve(name + ".printed"));
  }

  /** Times the default engine on p.pt, against the faster of the other two. */
  private static void engines(String work, Path input, int rounds) throws Exception {
    TimedCommand[] jobs =
        Stream.of("auto", "interpreter", "native")
            .map(it -> job(it, PETITC, "run --engine=" + it + " p.pt").reading(input))
            .toArray(TimedCommand[]::new);
    double[] times = TimedCommand.medians(rounds, jobs);
    TimedCommand.requireSameOutput(jobs[0].output(), jobs[1].output());
    TimedCommand.requireSameOutput(jobs[0].output(), jobs[2].output());
    row(
        work,
        times[0],
        times[1] < times[2] ? "`--engine=interpreter`" : "`--engine=native`",
        Math.min(times[1], times[2]));
  }

  private static void chains() throws Exception {
    for (int length : new int[] {500, 3000}) {
      write("p.pt", LargeProgram.chainInPetit(length));
      write("p.c", LargeProgram.chainInC(length));
      engines("`run`, a chain of " + length + " functions", Path.of("/dev/null"), 3);
      double[] times =
          TimedCommand.medians(
              3,
              job("build", PETITC, "build p.pt -o by-petitc"),
              job("clang", "clang", "-O2 -fwrapv p.c -o by-clang"));
      sameOutput(
          job("ours", FOLDER.resolve("by-petitc"), ""),
          job("theirs", FOLDER.resolve("by-clang"), ""));
      row("`build`, a chain of " + length + " functions", times[0], "`clang -O2`", times[1]);
    }
  }

  private static void start() throws Exception {
    write("factorial.pt", Files.readString(Path.of("test-programs/factorial.pt")));
    double[] times =
        TimedCommand.medians(
            41,
            job("ours", PETITC, "factorial.pt -o f.ll"),
            job(
                "jvm",
                "env",
                "PETITC_JVM=1 " + FOLDER.relativize(PETITC) + " factorial.pt -o g.ll"),
            clangOnOneFile(),
            job("tcc", "tcc", "-c factorial.c -o c.o"));
    TimedCommand.requireSameOutput(FOLDER.resolve("f.ll"), FOLDER.resolve("g.ll"));
    row("factorial.pt to IR", times[0], "`tcc -c`", times[3]);
    row("the same, on the JVM", times[1], CLANG, times[2]);
  }

  private static TimedCommand clangOnOneFile() throws IOException {
    write("factorial.c", FACTORIAL_IN_C);
    return job("clang", "clang", "-S -emit-llvm factorial.c -o c.ll");
  }

  private static void interpreted(String name) throws Exception {
    write("p.pt", Files.readString(PROGRAMS.resolve("interpreted/" + name + ".pt")));
    write("p.py", Files.readString(PROGRAMS.resolve("interpreted/" + name + ".py")));
    TimedCommand ours = job("ours", PETITC, "run --engine=interpreter p.pt");
    TimedCommand python = job("python", System.getenv().getOrDefault("PYTHON", "python3"), "p.py");
    double[] times = TimedCommand.medians(7, ours, python);
    TimedCommand.requireSameOutput(ours.output(), python.output());
    row("interpreted: " + name, times[0], "CPython", times[1]);
  }

  private static void batch() throws Exception {
    StringBuilder files = new StringBuilder();
    for (int i = 0; i < 1000; i++) {
      write("file" + i + ".pt", LargeProgram.inPetit(20).replace("(9, 5)", "(9, " + i + ")"));
      write("file" + i + ".c", LargeProgram.inC(20).replace("(9, 5)", "(9, " + i + ")"));
      files.append(" file").append(i).append(".pt");
    }
    double[] times =
        TimedCommand.medians(
            11,
            job("all", PETITC, "--out-dir all" + files),
            job("tcc", "tcc", "-c" + files.toString().replace(".pt", ".c")));
    job("one", PETITC, "--out-dir one file999.pt").run();
    TimedCommand.requireSameOutput(
        FOLDER.resolve("all/file999.ll"), FOLDER.resolve("one/file999.ll"));
    row("1,000 files of 2 KB", times[0], "`tcc -c`", times[1]);
  }

  private static void large() throws Exception {
    String text = LargeProgram.inPetit(100_000);
    write("large.pt", text);
    write("large.c", LargeProgram.inC(100_000));
    write("tenth.pt", LargeProgram.inPetit(10_000));
    write("tenth.c", LargeProgram.inC(10_000));
    String middle = "function50000(integer a, integer b) = ";
    write("type.pt", text.replace(middle, middle + "0.5 + "));
    write("syntax.pt", text.replace(middle, middle + "* "));
    Map<String, TimedCommand> jobs = new LinkedHashMap<>();
    jobs.put("100,000 functions", job("large", PETITC, "large.pt -o large.ll"));
    jobs.put("100,000 functions, with `--check`", job("check", PETITC, "--check large.pt"));
    jobs.put("100,000 functions, with a type error", failing("type.pt"));
    jobs.put("100,000 functions, with a syntax error", failing("syntax.pt"));
    jobs.put("10,000 functions", job("tenth", PETITC, "tenth.pt -o tenth.ll"));
    sameOutput(
        job("ours", PETITC, "run --engine=interpreter large.pt"),
        job("tcc", "tcc", "-run large.c"));
    for (Map.Entry<String, TimedCommand> job : jobs.entrySet()) {
      String inC = job.getKey().equals("10,000 functions") ? "tenth" : "large";
      double[] times =
          TimedCommand.medians(7, job.getValue(), job("tcc", "tcc", "-c " + inC + ".c -o c.o"));
      row(job.getKey(), times[0], "`tcc -c`", times[1]);
      System.out.println("peak memory: " + peakMegabytes(job.getValue()) + " MB");
    }
  }

  private static TimedCommand failing(String file) {
    String script = "\"$0\" " + file + " -o wrong.ll 2>&1; test $? = 1";
    return new TimedCommand(
        List.of("sh", "-c", script, PETITC.toString()),
        Path.of("/dev/null"),
        FOLDER.resolve("wrong.printed"));
  }

  private static long peakMegabytes(TimedCommand job) throws Exception {
    List<String> measured = new ArrayList<>(List.of("time", "-f", "%M", "-o", "kilobytes"));
    measured.addAll(job.command());
    new TimedCommand(measured, job.input(), job.output()).run();
    return Long.parseLong(Files.readString(FOLDER.resolve("kilobytes")).strip()) / 1024;
  }

  private static void program(String name) throws Exception {
    write("p.pt", Files.readString(PROGRAMS.resolve(name + ".pt")));
    write("p.c", Files.readString(PROGRAMS.resolve(name + ".c")));
    job("build", PETITC, "build p.pt -o by-petitc").run();
    job("build", "gcc", "-O2 p.c -o by-gcc").run();
    job("build", "clang", "-O2 p.c -o by-clang").run();
    Path input = name.equals("input") ? manyNumbers() : PROGRAMS.resolve(name + ".in");
    TimedCommand[] jobs =
        Stream.of("by-petitc", "by-gcc", "by-clang")
            .map(it -> job(it, FOLDER.resolve(it), "").reading(input))
            .toArray(TimedCommand[]::new);
    double[] times = TimedCommand.medians(7, jobs);
    TimedCommand.requireSameOutput(jobs[0].output(), jobs[1].output());
    TimedCommand.requireSameOutput(jobs[0].output(), jobs[2].output());
    row(name, times[0], times[1] < times[2] ? "gcc" : "clang", Math.min(times[1], times[2]));
  }

  /**
   * Times tree-recursive programs at {@code -O2} and at {@code -O1}. Each defines {@code work(k,
   * size)}, and its first line lists how often to call that, and with which size.
   */
  private static void trees() throws Exception {
    String main =
        """
     repeat(integer k, integer size, integer sum) = if k then repeat(k - 1, size, sum + work(k, size)) else sum
     main(integer i) = write(repeat(read(0), read(0), 0))
     """;
    for (String program : Files.readString(PROGRAMS.resolve("trees.txt")).split("\n\n", -1)) {
      write("p.pt", program + "\n" + main);
      job("build", PETITC, "build -O1 p.pt -o at-O1").run();
      job("build", PETITC, "build -O2 p.pt -o at-O2").run();
      String[] heading =
          program
              .lines()
              .findFirst()
              .orElseThrow()
              .replaceAll("/\\* | \\*/", "")
              .split("[:;] ", -1);
      for (int i = 1; i < heading.length; i++) {
        Path input = write("numbers", heading[i].replace(" of", ""));
        TimedCommand ours = job("ours", FOLDER.resolve("at-O2"), "").reading(input);
        TimedCommand plain = job("plain", FOLDER.resolve("at-O1"), "").reading(input);
        double[] times = TimedCommand.medians(5, ours, plain);
        TimedCommand.requireSameOutput(ours.output(), plain.output());
        row(heading[0] + ", " + heading[i], times[0], "`-O1`", times[1]);
      }
    }
  }

  private static Path manyNumbers() throws IOException {
    return write(
        "numbers",
        new Random(1)
            .ints(5_000_000)
            .mapToObj(Integer::toString)
            .collect(joining("\n", "5000000\n", "\n")));
  }

  private static void sameOutput(TimedCommand one, TimedCommand other) throws Exception {
    one.run();
    other.run();
    TimedCommand.requireSameOutput(one.output(), other.output());
  }

  static TimedCommand job(String name, Object program, String arguments) {
    return TimedCommand.of(FOLDER, name, program, arguments);
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(FOLDER.resolve(name), text);
  }

  static void row(String work, double ours, String peer, double theirs) {
    System.out.printf(
        Locale.ROOT,
        ours < 20
            ? "| %s | %.1f ms | %s, %.1f ms | %.2f |%n"
            : "| %s | %.0f ms | %s, %.0f ms | %.2f |%n",
        work,
        ours,
        peer,
        theirs,
        ours / theirs);
  }
}
