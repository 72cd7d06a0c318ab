package petit.benchmark;

import static petit.benchmark.Benchmarks.FOLDER;
import static petit.benchmark.Benchmarks.PETITC;
import static petit.benchmark.Benchmarks.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code compare} and {@code grade} on the tests' solutions to tutorial 6. The peer is a
 * teacher's script, which takes one program after another through the course's recipe.
 */
final class Grading {
  private static final Path SOLUTIONS = Path.of("src/test/resources/solutions").toAbsolutePath();

  private static final String RECIPE =
      """
      for program in programs/*-*.pt; do
        case $program in programs/smallest-*) continue ;; esac
        ./petit 6 <"$program" >p.ll && llc p.ll -o p.s || exit
        if grep -q @main p.ll; then cc p.s io.o -o p && ./p <"${program%.pt}.in" || true; fi
      done
      """;

  private static final String MAKE_CASES =
      """
      rm -rf cases && mkdir cases || exit
      for seed in $(seq 20); do
        "$0" generate --seed $seed >a.src && ./petit 4 <a.src >a.out || exit
        for copy in $(seq 20); do cp a.src cases/$seed-$copy.src && cp a.out cases/$seed-$copy.out; done
      done
      """;

  private Grading() {}

  static void compare() throws Exception {
    double[] times =
        TimedCommand.medians(
            3, shell("right", "\"$0\" compare --tutorial 6 --compiler './petit 6'"), byHand());
    row("`compare`, a right compiler", times[0], times[1]);
    double slowest = 0;
    for (String[] row : rows()) {
      if (row[2].equals("fault")) {
        String compare =
            "\"$0\" compare --tutorial 6 --compiler './petit 6 " + row[1] + "'; test $? = 1";
        slowest = Math.max(slowest, shell("faulty", compare).run());
      }
    }
    row("`compare`, the slowest faulty one", slowest, times[1]);
  }

  /** There is a submission for each row of {@code switches.csv}, to be built from source. */
  static void grade() throws Exception {
    double oneByHand = TimedCommand.medians(3, byHand())[0];
    List<String[]> rows = rows();
    shell("clear", "rm -rf class").run();
    for (int i = 0; i < rows.size(); i++) {
      String copy = "mkdir -p class && cp -R '" + SOLUTIONS + "' class/" + i;
      shell("copy", copy + " && echo " + rows.get(i)[1] + " >class/" + i + "/switches").run();
    }
    row("`grade`, " + rows.size() + " submissions", timeGrade("", rows), rows.size() * oneByHand);
    row(
        "the same, with `--reports`",
        timeGrade("--reports reports", rows),
        rows.size() * oneByHand);
  }

  private static double timeGrade(String options, List<String[]> rows) throws Exception {
    String compiler = " --build './build .' --compiler 'read s <switches; exec ./petit 6 $s'";
    TimedCommand grade =
        shell("grade", "\"$0\" grade --tutorial 6 " + options + compiler + " class");
    double time = grade.run();
    List<String> marks = Files.readAllLines(grade.output());
    for (String mark : marks.subList(1, rows.size() + 1)) {
      String kind = rows.get(Integer.parseInt(mark.split(",", -1)[0]))[2];
      if (!mark.contains(",graded,") || mark.contains(",graded,100,") != kind.equals("reading")) {
        throw new IllegalStateException("a wrong mark: " + mark);
      }
    }
    return time;
  }

  /** {@code petitc test} on random programs, whose expected outputs are their trees. */
  static void cases() throws Exception {
    job("build", SOLUTIONS.resolve("build"), ".").run();
    shell("make", MAKE_CASES).run();
    TimedCommand ours = shell("cases", "\"$0\" test --compiler './petit 4' cases");
    String loop =
        "for a in cases/*.src; do ./petit 4 <\"$a\" | diff \"${a%.src}.out\" - || exit; done";
    double[] times = TimedCommand.medians(11, ours, shell("loop", "bash -c '" + loop + "'"));
    Benchmarks.row("`test`, 400 cases", times[0], "a bash loop with `diff`", times[1]);
  }

  private static List<String[]> rows() throws Exception {
    return Files.readAllLines(SOLUTIONS.resolve("switches.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(row -> row[0].equals("6"))
        .toList();
  }

  /** Prepares the peer. A compiler that prints nothing fails, and so keeps, every program. */
  private static TimedCommand byHand() throws Exception {
    job("build", SOLUTIONS.resolve("build"), ".").run();
    shell("runtime", "cc -O1 -c '" + PETITC.resolveSibling("io.c") + "'").run();
    shell(
            "keep",
            "rm -rf programs; \"$0\" compare --tutorial 6 --compiler true --keep programs; test $? = 1")
        .run();
    return shell("by-hand", RECIPE);
  }

  /** In the script, {@code $0} is petitc. */
  private static TimedCommand shell(String name, String script) {
    return new TimedCommand(
        List.of("sh", "-c", script, PETITC.toString()),
        Path.of("/dev/null"),
        FOLDER.resolve(name + ".printed"));
  }

  private static void row(String work, double ours, double theirs) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f s | the recipe by script, %.1f s | %.2f |%n",
        work,
        ours / 1000,
        theirs / 1000,
        ours / theirs);
  }
}
