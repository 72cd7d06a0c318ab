package petit;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.source.Source;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** Huge programs, through the launcher, in a heap of 1 GB. */
@Execution(ExecutionMode.CONCURRENT)
class LimitsIT {
  private static final int DEEP = 90_000;

  @TempDir Path folder;

  private Outcome petitc(String program, Object... words) throws Exception {
    ProcessBuilder builder = Processes.command(words);
    builder.command().add(0, "./petitc");
    builder.command().add(Files.writeString(folder.resolve("p.pt"), program).toString());
    builder.environment().put("PETITC_JAVA_OPTIONS", "-Xmx1g");
    return Processes.run("", builder);
  }

  private static String nest(String open, String close, int depth) {
    return "id(integer n) = n\nmain(integer i) = write("
        + open.repeat(depth)
        + "1"
        + close.repeat(depth)
        + ")";
  }

  @ParameterizedTest
  @CsvSource({
    "'', +1, 90001",
    "(, ), 1",
    "'if i then 0 else ', '', 1",
    "'if ', ' then 1 else 0', 1",
    "id(, ), 1",
    "1+(, ), 90001"
  })
  void deepProgramsWorkAndDeeperOnesAreRefused(String open, String close, String value)
      throws Exception {
    String deep = nest(open, close, DEEP);
    assertThat(petitc(deep, "run", "--engine=interpreter"))
        .isEqualTo(Outcome.success(value + "\n"));
    for (String option : List.of("-O0", "-O2", "-g", "--emit=dot", "--emit=html")) {
      assertThat(petitc(deep, option, "-o", "/dev/null")).as(option).isEqualTo(Outcome.success(""));
    }
    assertRefused(petitc(nest(open, close, 30 * DEEP), "--check"), "100000");
  }

  @Test
  void aFilePastTheLimitIsRefused() throws Exception {
    String largest = "f(integer n) = n" + " ".repeat(Source.MAX_BYTES - 16);
    assertThat(petitc(largest, "--check")).isEqualTo(Outcome.success(""));
    assertRefused(petitc(largest + " ", "--check"), "64 MiB");
  }

  /** The file has over 60 million tree nodes, which cannot fit in 1 GB. */
  @Test
  void aTreeThatDoesNotFitInTheHeapIsRefused() throws Exception {
    StringBuilder program = new StringBuilder();
    String body = "n" + "+n".repeat(5000) + "\n";
    for (int i = 0; program.length() < Source.MAX_BYTES - 20_000; i++) {
      program.append("f").append(i).append("(integer n)=").append(body);
    }
    assertRefused(petitc(program.toString(), "-o", "/dev/null"), "-Xmx");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./petitc $0",
        "./petitc -l <$0",
        "cat $0 | PETITC_JAVA_OPTIONS= ./petitc --emit=html", // A pipe has to be read.
        "./petitc run $0",
        "./petitc build $0",
        "./petitc eval 1 $0",
        "./petitc fmt $0",
        "./petitc compare --tutorial 6 --compiler true $0"
      })
  void aFilePastTheLimitNeedsNoHeap(String script) throws Exception {
    Path file = folder.resolve("p.pt");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Source.MAX_BYTES + 1);
    }
    assertRefused(
        Processes.run("", "env", "PETITC_JAVA_OPTIONS=-Xmx32m", "sh", "-c", script, file),
        "64 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2 -o /dev/null $0", "--check $0 $0", "fmt $0", "eval 1 $0"})
  void theDeepestProgramWorksUnderTheLowestAddressSpaceLimit(String words) throws Exception {
    Path file = Files.writeString(folder.resolve("p.pt"), nest("id(", ")", 99_990));
    Outcome outcome = Processes.run("", "sh", "-c", "ulimit -v 1000000; ./petitc " + words, file);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
  }

  @Test
  void theHtmlOfTheDeepestConditionalWorksUnderThatLimitToo() throws Exception {
    Path file = Files.writeString(folder.resolve("p.pt"), nest("if i then ", " else 0", 99_990));
    String script = "ulimit -v 1000000; ./petitc --emit=html -o /dev/null $0";
    assertThat(Processes.run("", "sh", "-c", script, file)).isEqualTo(Outcome.success(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--check", "fmt"})
  void aStackThatIsTooSmallIsALimit(String word) throws Exception {
    Path file = Files.writeString(folder.resolve("p.pt"), nest("id(", ")", DEEP));
    String option = "PETITC_JAVA_OPTIONS=-Dpetitc.stackMegabytes=1";
    assertRefused(Processes.run("", "env", option, "./petitc", word, file), "ulimit -v");
  }

  @Test
  void errorsStopAfterAHundred() throws Exception {
    Outcome outcome = petitc("f(integer n) = n;\n".repeat(100_000), "--error-format=tutorial");
    assertThat(outcome.err()).hasLineCount(101).endsWith("too many errors; stopped after 100\n");
  }

  private static void assertRefused(Outcome outcome, String limit) {
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .containsOnlyOnce("[limit-exceeded]")
        .contains(limit)
        .hasSizeLessThan(1000);
  }

  @Test
  void largeModulesOfAStudentDoNotFillTheHeap() throws Exception {
    Tools.need("llc");
    Files.createDirectories(folder.resolve("class/ana"));
    Files.writeString(
        folder.resolve("class/ana/run"),
        "printf ';%03000000d\\n' 0; echo 'define i32 @main() { ret i32 0 }'");
    Outcome outcome =
        Processes.run(
            "",
            "env",
            "PETITC_JAVA_OPTIONS=-Xmx150m -Xmn16m",
            Path.of("petitc").toAbsolutePath().toString(),
            "grade",
            "--no-sandbox",
            "--compiler=sh run",
            "--tutorial=6",
            "--features=literals,parameters,arithmetic,calls",
            folder.resolve("class").toString());
    assertThat(outcome.out()).contains("ana,graded,");
  }
}
