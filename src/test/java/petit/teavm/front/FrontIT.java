package petit.teavm.front;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static petit.testing.Cli.petitc;
import static petit.testing.TestPrograms.FACTORIAL;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.cli.Main;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;
import petit.host.Console;
import petit.testing.HardDoubles;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.TestPrograms;
import petit.testing.Tools;

/**
 * The native executable behaves exactly as the JVM does, or falls back to it with no side effects.
 */
class FrontIT {
  private static final Path NATIVE = Path.of("target/petitc-native").toAbsolutePath();
  private static final int HANDED_OVER = 99;
  private static final List<String> OPTIONS =
      List.of(
          "-O0",
          "-O1",
          "-O2 --runtime=extern",
          "--unchecked",
          "-O3 -g",
          "-g -Werror",
          "-l",
          "-t -w",
          "-s --color=always",
          "--emit comments",
          "--emit=dot",
          "--emit=html -O2",
          "--emit=parse",
          "--emit=passes -O2",
          "--check --error-format=json",
          "--check --error-format tutorial",
          "-o -");

  @TempDir Path folder;

  /** A fake launcher, which prints the input that it receives. */
  private Path launcher;

  @BeforeEach
  void requireNativeExecutable() throws Exception {
    Tools.need("cc");
    launcher = Files.writeString(folder.resolve("launcher"), "cat; exit " + HANDED_OVER);
  }

  private Outcome front(String input, List<String> arguments) throws Exception {
    ProcessBuilder command = Processes.command("sh", "-c", "cat | \"$@\"", "sh", NATIVE, launcher);
    command.command().addAll(arguments);
    return Processes.run(input, command);
  }

  private static List<String> words(String options, Object... more) {
    List<String> words = new ArrayList<>(List.of(options.split(" ")));
    Stream.of(more).forEach(word -> words.add(word.toString()));
    return words;
  }

  private void assertSame(String input, List<String> arguments) throws Exception {
    assertThat(front(input, arguments))
        .as("%s on %s", arguments, input)
        .isEqualTo(petitc().input(input).run(arguments.toArray()));
  }

  private void assertFallsBack(String input, List<String> arguments) throws Exception {
    assertThat(front(input, arguments))
        .as("%s", arguments)
        .isEqualTo(new Outcome(HANDED_OVER, input, ""));
  }

  @Test
  void onTheGoldenProgramsRightAndWrong() throws Exception {
    List<Path> programs = TestPrograms.endingIn(".pt");
    List<Path> left = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      Path program = programs.get(i);
      if (front("", words("--check", program)).status() == HANDED_OVER) {
        left.add(program);
        continue;
      }
      for (int step : new int[] {0, 7}) {
        assertSame("", words(OPTIONS.get((i + step) % OPTIONS.size()), program));
      }
      assertSame(Files.readString(program), words("-"));
    }
    assertThat(left).as("only odd encodings and scripts").hasSizeLessThan(programs.size() / 12);
  }

  @Test
  void onTheMistakesOfBeginners() throws Exception {
    List<String> files = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/mistakes.txt"))) {
      if (line.startsWith("  ")) {
        files.add(
            Files.writeString(
                    folder.resolve(files.size() + ".pt"), line.substring(2).replace('⏎', '\n'))
                .toString());
      }
    }
    for (int from = 0; from < files.size(); from += 50) {
      assertSame(
          "", words("--check", files.subList(from, Math.min(from + 50, files.size())).toArray()));
    }
  }

  @Test
  void onRandomProgramsWholeAndDamaged() throws Exception {
    for (int seed = 0; seed < Tools.seeds(160); seed++) {
      String text = Generator.program(seed, EnumSet.allOf(GeneratorOption.class));
      List<String> options = words(OPTIONS.get(seed % OPTIONS.size()));
      assertSame(text, options);
      Random random = new Random(seed);
      int at = random.nextInt(text.length());
      String damaged =
          text.substring(0, at)
              + (char) (1 + random.nextInt(0x17F))
              + text.substring(Math.min(at + random.nextInt(4), text.length()));
      assertSame(
          "",
          words(
              OPTIONS.get(seed / 3 % OPTIONS.size()),
              Files.writeString(folder.resolve("ação 😀.pt"), damaged)));
    }
  }

  @Test
  void onEveryCharacterThatItKnows() throws Exception {
    int done = 0;
    int[] ranges = {
      0x7F, 0x530, 0x1E00, 0x1F00, 0x2000, 0x27C0, 0x3000, 0x3040, 0xFE00, 0xFE10, 0xFEFF, 0xFF66,
      0x1D400, 0x1D4D0, 0x1F300, 0x1F650
    };
    int[] all =
        IntStream.range(0, ranges.length / 2)
            .flatMap(i -> IntStream.range(ranges[2 * i], ranges[2 * i + 1]))
            .filter(c -> Character.isDefined(c))
            .toArray();
    for (int from = 0; from < all.length; from += 96, done += 96) {
      String text =
          IntStream.range(from, Math.min(from + 96, all.length))
              .mapToObj(i -> "f%d(integer n) = /*%c*/ n%c1\n".formatted(i, all[i], all[i]))
              .collect(joining());
      assertSame(text, words("--check"));
    }
    assertThat(done).isGreaterThan(4000);
  }

  @Test
  void onEmojiAtEveryOffset() throws Exception {
    for (String shift : List.of("", "a", "é", "−")) {
      assertSame(
          "/*" + shift + "😀".repeat(600) + "a−".repeat(300) + "*/", words("--emit=comments"));
    }
  }

  @Test
  void onHardDecimals() throws Exception {
    assertSame(
        "f(double x) = 9007199254740993.0 + 0.1000000000000000124900090270330110597658157348632812500000001 + .5 + 0."
            + "0".repeat(323)
            + "25 + 17976931348623157"
            + "0".repeat(292)
            + ".0",
        words("-O2"));
    for (String options : List.of("-O0", "--emit=passes")) {
      assertSame(HardDoubles.program(), words(options));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "--help",
        "-V",
        "-O4",
        "-l -t",
        "-lt",
        "--emit=zebra",
        "--emit=",
        "--check -l",
        "-o",
        "-o -g",
        "-g -g",
        "--zebra",
        "--",
        "- -",
        "--out-dir x",
        "missing.pt",
        "src/",
        "/dev/stdin",
        "--color=blue",
        "--runtime=hosted"
      })
  void anyOtherCommandLineFallsBack(String line) throws Exception {
    assertFallsBack("f(integer n) = n\n", words(line));
  }

  @Test
  void largeDeepOrUnusualInputFallsBack() throws Exception {
    assertFallsBack(
        IntStream.range(0, 60_000).mapToObj(i -> "/* " + i + " */\n").collect(joining()),
        words("-"));
    assertFallsBack("f(integer n) = n" + "+n".repeat(50_000), words("-t"));
    assertFallsBack("/* 漢字 */ f(integer n) = n", words("-"));
    String input = "/* 漢字 */";
    assertThat(Processes.run(input, NATIVE, launcher, "-"))
        .as("from a file")
        .isEqualTo(new Outcome(HANDED_OVER, input, ""));
  }

  @Test
  void tooLittleMemoryFallsBack() throws Exception {
    String deep = "f(integer n) = " + "f(".repeat(1900) + "n" + ")".repeat(1900);
    for (String limit : List.of("-s 100", "-v 30000")) {
      Outcome outcome =
          Processes.run(
              deep, "sh", "-c", "ulimit " + limit + "; exec \"$@\"", "sh", NATIVE, launcher, "-");
      assertThat(outcome).as(limit).isEqualTo(new Outcome(HANDED_OVER, deep, ""));
    }
  }

  @Test
  void aFileIsReplacedWholeAndKeepsItsPermissions() throws Exception {
    Path output = Files.writeString(folder.resolve("a.ll"), "old");
    Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-r-----"));
    assertThat(front("f(", words("-o", output)).status()).isEqualTo(1);
    assertThat(output).hasContent("old");
    assertThat(front("", words("-o", output, FACTORIAL))).isEqualTo(Outcome.success(""));
    assertThat(Files.readString(output)).isEqualTo(petitc().run(FACTORIAL).out());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(output)))
        .isEqualTo("rw-r-----");

    Path wrong = Files.writeString(folder.resolve("wrong.pt"), "f(");
    assertThat(front("", words("-t --out-dir", folder.resolve("out"), wrong, FACTORIAL)).status())
        .isEqualTo(1);
    assertThat(folder.resolve("out").toFile().list()).containsExactly("factorial.ast");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("launcher", "a.ll", "wrong.pt", "out");
  }

  @Test
  void bothBuildsKeepTheOwnerAndGroup() throws Exception {
    Path output = Files.writeString(folder.resolve("a.ll"), "old");
    assumeTrue(Processes.run("", "chown", "12:34", output).status() == 0, "only root can chown");
    assertSame("", words("-o", output, FACTORIAL));
    assertThat(Files.readAttributes(output, "unix:uid,gid"))
        .containsEntry("uid", 12)
        .containsEntry("gid", 34);
  }

  @Test
  void anUnsafeOutputFileFallsBack() throws Exception {
    String text = "f(integer n) = n";
    Path source = Files.writeString(folder.resolve("factorial.pt"), text);
    Path oddSource = Files.writeString(folder.resolve("odd.ll"), text);
    Path link = Files.createSymbolicLink(folder.resolve("link.ll"), source);
    Path twin = Files.createLink(folder.resolve("twin.ll"), source);
    for (Object output :
        List.of(source, link, folder, folder + "/new/", folder.resolve("no/a.ll"), "/dev/stdout")) {
      assertFallsBack("", words("-o", output, FACTORIAL));
    }
    assertFallsBack("", words("-o", twin, FACTORIAL));
    assertFallsBack("", words("-o", oddSource, oddSource));
    assertFallsBack("", words("--out-dir", folder, source, FACTORIAL));
    assertThat(List.of(source, oddSource)).allSatisfy(file -> assertThat(file).hasContent(text));
    assertThat(folder.toFile().list()).hasSize(5);
  }

  @Test
  void aFullDiskIsReportedAsOnTheJvm() throws Exception {
    assertThat(
            Processes.run("", "sh", "-c", "\"$@\" >/dev/full", "sh", NATIVE, launcher, FACTORIAL))
        .isEqualTo(
            new Outcome(
                3,
                "",
                "petitc: error: cannot write to standard output: no space left on device\n"));
  }

  @Test
  void aFileSizeLimitFallsBack() throws Exception {
    Outcome outcome =
        Processes.run(
            "",
            "sh",
            "-c",
            "ulimit -f 1; exec \"$@\"",
            "sh",
            NATIVE,
            launcher,
            FACTORIAL,
            "-o",
            folder.resolve("a.ll"));
    assertThat(outcome.status()).isEqualTo(HANDED_OVER);
    assertThat(folder.toFile().list()).containsExactly("launcher");
  }

  @Test
  void theLauncherUsesItOnlyWhileItIsValid() throws Exception {
    Path lib = Files.createDirectories(folder.resolve("install/lib"));
    Path petitc = Files.copy(Path.of("petitc"), lib.resolveSibling("petitc"));
    for (String name : List.of("petitc.jar", "petitc-native", "petitc-native.stamp")) {
      Files.copy(Path.of("target", name), lib.resolve(name));
    }
    Path java =
        Files.writeString(
            Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"),
            "#!/bin/sh\necho JVM\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Object[] command = {
      "env", "JAVA_HOME=" + folder.resolve("jdk"), "PETITC_JVM=", petitc, FACTORIAL
    };
    Outcome onJvm = Outcome.success("JVM\n");

    assertThat(Processes.run("", command)).isEqualTo(petitc().run(FACTORIAL));
    assertThat(lib.resolve("petitc-native.checked")).exists();
    assertThat(Processes.run("", command))
        .as("without the check")
        .isEqualTo(petitc().run(FACTORIAL));
    assertThat(Processes.run("", command[0], command[1], petitc, "--zebra")).isEqualTo(onJvm);
    assertThat(Processes.run("", command[0], command[1], "PETITC_JVM=1", petitc, FACTORIAL))
        .isEqualTo(onJvm);

    byte[] jar = Files.readAllBytes(lib.resolve("petitc.jar"));
    jar[jar.length - 1000]++;
    Files.write(lib.resolve("petitc.jar"), jar);
    assertThat(Processes.run("", command)).as("another jar").isEqualTo(onJvm);
    jar[jar.length - 1000]--;
    Files.write(lib.resolve("petitc.jar"), jar);

    byte[] foreign = Files.readAllBytes(NATIVE);
    foreign[18] ^= 0x40; // the processor, in ELF's header
    for (byte[] damaged : List.of(foreign, new byte[0])) {
      Files.write(lib.resolve("petitc-native"), damaged);
      assertThat(Processes.run("", command)).isEqualTo(onJvm);
    }
  }

  @Test
  void anEditedSourceMakesItStaleEvenIfTheSameJarIsBuiltAgain() throws Exception {
    Path sources = Files.createDirectories(folder.resolve("src/deep"));
    File file = Files.writeString(sources.resolve("files.c"), "").toFile();
    Path jar = Files.copy(Path.of("target/petitc.jar"), folder.resolve("petitc.jar"));
    Object[] ask = {NATIVE, "--current", jar, sources};
    assertThat(sources.toFile().setLastModified(0)).isTrue();
    assertThat(Processes.run("", ask).status()).isEqualTo(1);
    assertThat(file.setLastModified(0)).isTrue();
    assertThat(Processes.run("", ask).status()).isEqualTo(42);
  }

  @Test
  void aJarThatChangesAfterAMatchIsNoticed() throws Exception {
    Path jar = Files.copy(Path.of("target/petitc.jar"), folder.resolve("petitc.jar"));
    Files.copy(Path.of(NATIVE + ".stamp"), folder.resolve("front.stamp"));
    Object[] ask = {Files.copy(NATIVE, folder.resolve("front")), "--current", jar};
    assertThat(Processes.run("", ask).status()).isEqualTo(42);
    assertThat(folder.resolve("front.checked")).isNotEmptyFile();
    FileTime time = Files.getLastModifiedTime(jar);
    byte[] bytes = Files.readAllBytes(jar);
    bytes[bytes.length - 100]++;
    Files.setLastModifiedTime(Files.write(jar, bytes), time);
    assertThat(Processes.run("", ask).status()).isEqualTo(1);
  }

  @Test
  void theRealLauncherLosesNothingOfAPipe() throws Exception {
    String text = "f(integer n) = n\n" + "/* padding */\n".repeat(30_000) + "g(integer n) = f(n)\n";
    assertThat(Processes.run(text, "sh", "-c", "cat | ./petitc"))
        .isEqualTo(petitc().input(text).run());
  }

  /**
   * Runs a command with its input from a file or a pipe, and then prints what is left of the input.
   */
  private Outcome withInput(String input, boolean isPipe, List<String> command) throws Exception {
    String line =
        isPipe
            ? "cat | { sleep 0.02; \"$@\"; }"
            : "\"$@\"; status=$?; echo rest:; cat; exit $status";
    ProcessBuilder builder = Processes.command("sh", "-c", line, "sh");
    builder.command().addAll(command);
    builder.environment().keySet().removeIf(name -> name.startsWith("PETITC_"));
    return Processes.run(input, builder);
  }

  private Outcome runInFront(String input, boolean isPipe, List<String> arguments)
      throws Exception {
    return withInput(
        input,
        isPipe,
        Stream.concat(Stream.of(NATIVE.toString(), launcher.toString()), arguments.stream())
            .toList());
  }

  /** Whether the native front ran it. If so it matches the JVM, and if not it has lost no input. */
  private boolean runsAsOnTheJvm(String input, List<String> arguments) throws Exception {
    Outcome fromPipe = runInFront(input, true, arguments);
    Outcome fromFile = runInFront(input, false, arguments);
    if (fromPipe.equals(new Outcome(HANDED_OVER, input, ""))
        || fromFile.equals(new Outcome(HANDED_OVER, input + "rest:\n", ""))) {
      return false;
    }
    assertThat(fromPipe)
        .as("%s", arguments)
        .isEqualTo(petitc().withoutTools().input(input).run(arguments.toArray()));
    assertThat(fromFile.out())
        .as("%s", arguments)
        .isEqualTo(fromPipe.out() + "rest:\n" + restAfterTheJvm(input, arguments));
    return true;
  }

  private String restAfterTheJvm(String input, List<String> arguments) throws IOException {
    try (FileInputStream in =
        new FileInputStream(Files.writeString(folder.resolve("input"), input).toFile())) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      Main.run(arguments.toArray(String[]::new), new Console(in, nowhere, nowhere, "", Map.of()));
      // The run closes an input that it has read to the end.
      return in.getFD().valid() ? new String(in.readAllBytes(), UTF_8) : "";
    }
  }

  @Test
  void runsTheTestProgramsAsTheJvmDoes() throws Exception {
    List<Path> programs = TestPrograms.endingIn(".pt");
    int ran = 0;
    for (Path program : programs) {
      Path input = Path.of(program.toString().replaceFirst("pt$", "in"));
      ran +=
          runsAsOnTheJvm(
                  Files.exists(input) ? new String(Files.readAllBytes(input), UTF_8) : "",
                  words("run", program))
              ? 1
              : 0;
    }
    assertThat(ran).isGreaterThan(programs.size() * 3 / 4);
  }

  @Test
  void runsRandomProgramsAsTheJvmDoes() throws Exception {

    for (int seed = 0; seed < Tools.seeds(200); seed++) {
      Set<GeneratorOption> options =
          EnumSet.complementOf(EnumSet.of(GeneratorOption.DEEP_TAIL_CALLS));
      if (seed % 2 == 0) {
        options.remove(GeneratorOption.CORNER_CASES);
      }
      Path program =
          Files.writeString(folder.resolve(seed + ".pt"), Generator.program(seed, options));
      String input = "3 -7 0 12 2147483647 -2147483648 5 1\n";
      // On a busy machine, even a short run may use up the front's few milliseconds.
      boolean ran = false;
      for (int tries = 0; tries < 5 && !ran; tries++) {
        ran = runsAsOnTheJvm(input, words("run", program));
      }
      assertThat(ran).as("seed %s ran in the front", seed).isTrue();
    }
  }

  @Test
  void evaluatesAsTheJvmDoes() throws Exception {
    for (String text :
        List.of(
            "factorial(12), 7/2",
            "1/0",
            "1+",
            "2*1.5",
            "0.1+0.2, 1.0/0.0, 0.0/0.0",
            "if 0.0/0.0 then 1 else 2",
            "2147483647+1",
            "(0-2147483647-1)/(0-1)",
            "read(0)+read(0)",
            "read(0.0)",
            "set(0-1, 1)",
            "write(1)+set(9,8)+get(9)")) {
      for (String input : List.of("4 5", "1e-320", "x\u200B", "")) {
        assertThat(runsAsOnTheJvm(input, List.of("eval", text, FACTORIAL.toString())))
            .as(text)
            .isTrue();
      }
    }
  }

  @Test
  void aRunLeavesTheRestOfAnInputFile() throws Exception {
    for (String input : List.of("5\n6\n7\n", "5", "x 6\n", "5 " + "6 ".repeat(9000))) {
      List<String> onTheJvm = Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1");
      onTheJvm.addAll(words("run --engine=interpreter", FACTORIAL));
      assertThat(runInFront(input, false, words("run", FACTORIAL)))
          .isEqualTo(withInput(input, false, onTheJvm));
    }
  }

  @Test
  void aLongOrDeepRunFallsBackWithAllItsInput() throws Exception {
    String input = "1 ".repeat(200_000);
    for (String body :
        List.of("f(n + write(read(0)))", "1 + f(n + read(0))", "f(n + set(n * 4096, 1) + 1)")) {
      Path program =
          Files.writeString(
              folder.resolve("p.pt"), "f(integer n) = " + body + "\nmain(integer i) = f(read(0))");
      assertThat(runInFront(input, true, words("run", program)))
          .isEqualTo(new Outcome(HANDED_OVER, input, ""));
      assertThat(runInFront(input, false, words("run", program)).out())
          .isEqualTo(input + "rest:\n");
    }
  }

  @Test
  void aRunThatWouldWaitForInputFallsBack() throws Exception {
    Process process =
        Processes.command(
                NATIVE, Files.writeString(launcher, "echo JVM; cat"), "eval", "read(0) + read(0)")
            .start();
    try (OutputStream keys = process.getOutputStream()) {
      keys.write("1 ".getBytes(UTF_8));
      keys.flush();
      assertThat(process.getInputStream().readNBytes(4)).asString().isEqualTo("JVM\n");
      keys.write("2\n".getBytes(UTF_8));
    }
    assertThat(process.getInputStream()).hasContent("1 2");
  }

  /** Only Linux lets a pipe hold this much, and Java cannot ask for it. */
  @Test
  void aLargePipeIsNotTakenForAShortOne() throws Exception {
    Path c =
        Files.writeString(
            folder.resolve("fill.c"),
            """
            #define _GNU_SOURCE
            #include <fcntl.h>
            #include <stdio.h>
            #include <unistd.h>
            int main(int count, char **words) {
              int ends[2];
              if (pipe(ends) || fcntl(ends[1], F_SETPIPE_SZ, 1 << 18) < 0) return 1;
              dprintf(ends[1], "5%100000d", 42);
              close(ends[1]);
              dup2(ends[0], 0);
              return execv(words[1], words + 1);
            }
            """);
    Processes.check(Tools.need("cc"), c, "-o", folder.resolve("fill"));
    assertThat(
            Processes.run(
                "", folder.resolve("fill"), NATIVE, launcher, "eval", "read(0) + read(0)"))
        .isEqualTo(new Outcome(HANDED_OVER, "5%100000d".formatted(42), ""));
  }

  @Test
  void aRunReportsOutputThatCannotBeWritten() throws Exception {
    assertThat(
            Processes.run("", "sh", "-c", "\"$@\" >/dev/full", "sh", NATIVE, launcher, "eval", "1"))
        .isEqualTo(new Outcome(70, "", "runtime error: cannot write the output\n"));
    assertThat(
            Processes.run(
                    "",
                    "sh",
                    "-c",
                    "{ while (echo) 2>/dev/null; do :; done; \"$@\"; echo $? >&2; } | true",
                    "sh",
                    NATIVE,
                    launcher,
                    "eval",
                    "1")
                .err())
        .endsWith("141\n");
  }

  @Test
  void aFallBackDoesNotReadAheadInAPipe() throws Exception {
    Files.writeString(launcher, "read -r line; echo JVM $line");
    String script = "{ echo 1; sleep 0.3; echo second; } | { \"$@\"; cat; }";
    assertThat(
            Processes.run(
                    "", "sh", "-c", script, "sh", NATIVE, launcher, "eval", "read(0) + read(0)")
                .out())
        .isEqualTo("JVM 1\nsecond\n");
  }
}
