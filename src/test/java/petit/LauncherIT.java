package petit;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.TestPrograms.FACTORIAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.host.DeepStack;
import petit.testing.Cli;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** The launcher and the release archive, in real processes. */
@Execution(ExecutionMode.CONCURRENT)
class LauncherIT {
  private static final Outcome SEVEN = Outcome.success("7\n");

  @TempDir Path folder;

  /** Unpacks the archive, in a path with a space, and returns its launcher. */
  private Path unpack() throws Exception {
    String version = Cli.petitc().run("-V").out().strip().replace(' ', '-');
    Path place = Files.createDirectories(folder.resolve("my tools"));
    Processes.check("tar", "-xzf", "target/" + version + ".tar.gz", "-C", place);
    return place.resolve(version).resolve("petitc");
  }

  @Test
  void theArchiveRunsAProgramAwayFromTheCheckout() throws Exception {
    Path launcher = unpack();
    Files.copy(FACTORIAL, folder.resolve("f.pt"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));
    assertThat(
            Processes.run("12", Processes.command(link, "run", "f.pt").directory(folder.toFile())))
        .isEqualTo(Outcome.success("479001600\n"));
    assertThat(launcher.resolveSibling("io.c")).hasSameTextualContentAs(Path.of("io.c"));
    assertThat(launcher.resolveSibling("petitc.cmd")).content().contains("petitc.jar");
    assertThat(launcher.resolveSibling("man/man1/petitc.1")).content().contains(".TH", "out\\-dir");
    String completes = "source \"$1\" && complete -p petitc";
    assertThat(
            Processes.run(
                    "",
                    "bash",
                    "-c",
                    completes,
                    "-",
                    launcher.resolveSibling("completion/petitc.bash"))
                .out())
        .contains("_complete_petitc");
  }

  @Test
  void theArchiveHasThePlaygroundAndWhatBuildsTheNativeFront() throws Exception {
    Path launcher = unpack();
    assertThat(launcher.resolveSibling("playground.html")).isNotEmptyFile();
    Path script = launcher.resolveSibling("build-native");
    assertThat(Processes.run("", "env", "PETITC_CC=false", script).status()).isEqualTo(3);
    // Without optimisation, to spare the time.
    Path cc =
        Files.writeString(
            folder.resolve("cc"), "#!/bin/sh\nexec " + Tools.need("cc") + " \"$@\" -O0\n");
    assertThat(cc.toFile().setExecutable(true)).isTrue();
    Processes.check("env", "PETITC_CC=" + cc, script);
    assertThat(Processes.run("", launcher, FACTORIAL)).isEqualTo(Cli.petitc().run(FACTORIAL));
    assertThat(launcher.resolveSibling("lib/petitc.jsa")).as("Java never started").doesNotExist();
  }

  @Test
  void aBadClassArchiveOnlyCostsTime() throws Exception {
    Path launcher = unpack();
    Path archive = launcher.resolveSibling("lib/petitc.jsa");
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(i -> DeepStack.start(() -> Processes.run("", launcher, "eval", 7)))
                .toList())
        .allSatisfy(launch -> assertThat(DeepStack.await(launch)).isEqualTo(SEVEN));
    long size = Files.size(archive);

    Files.delete(archive);
    Files.writeString(archive, "stale");
    assertThat(Processes.run("", launcher, "eval", 7)).isEqualTo(SEVEN);
    assertThat(Files.size(archive)).isGreaterThan(size / 2);

    Files.delete(archive);
    Files.createSymbolicLink(archive, Path.of("/dev/null/unwritable"));
    assertThat(Processes.run("", launcher, "eval", 7)).isEqualTo(SEVEN);
  }

  @Test
  void aFailedDumpIsNotTakenForAnArchive() throws Exception {
    Path launcher = unpack();
    String script =
        """
        mkdir -p "$1/bin" && printf '%s\\n' '#!/bin/sh' 'test "$1" != -Xshare:dump && exec java "$@"' >"$1/bin/java"
        chmod +x "$1/bin/java" && JAVA_HOME=$1 "$0" eval 7
        """;
    assertThat(Processes.run("", "sh", "-c", script, launcher, folder)).isEqualTo(SEVEN);
    assertThat(launcher.resolveSibling("lib").toFile().list()).containsExactly("petitc.jar");
  }

  @Test
  void aColonInThePathGetsAClearMessage() throws Exception {
    Path moved = Files.move(unpack().getParent(), folder.resolve("a:b"));
    Outcome outcome = Processes.run("", moved.resolve("petitc"), "-V");
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("a path with a colon");
  }

  @Test
  void aPlainCompilationLoadsNoneOfTheGradersLibraries() throws Exception {
    Path log = folder.resolve("classes");
    ProcessBuilder builder = Processes.command("./petitc", FACTORIAL);
    builder.environment().put("PETITC_JAVA_OPTIONS", "-Xlog:class+load:file=" + log);
    assertThat(Processes.run("", builder).out()).contains("@_factorial");
    assertThat(log)
        .content()
        .contains("petit.cli.Main")
        .doesNotContain("commons.compress", "commons.csv", "com.github.difflib", "gson");
  }

  @Test
  void aDescriptorIsAppendedToOnlyIfItIsOpenForWriting() throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "old\n");
    String script =
        "./petitc \"$0\" -o /dev/stdin <\"$1\"; ./petitc \"$0\" -o /dev/stdout >>\"$1\"";
    assertThat(Processes.run("", "sh", "-c", script, FACTORIAL, log).err()).hasLineCount(1);
    assertThat(log).hasContent("old\n" + Cli.petitc().run(FACTORIAL).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/stdout", "/dev/fd/1", "/dev/./stdout", "/dev/fd/3"})
  void aSourceMayBeAppendedToThroughAnyDescriptor(String name) throws Exception {
    Path source = Files.writeString(folder.resolve("a.pt"), "f(integer n) = n\n");
    Processes.check("sh", "-c", "./petitc generate --seed=1 -o $0 >>$1 3>>$1", name, source);
    assertThat(source)
        .hasContent("f(integer n) = n\n" + Cli.petitc().run("generate", "--seed=1").out());
  }

  @Test
  void aDescriptorGetsTheMarksOnce() throws Exception {
    Files.createDirectory(folder.resolve("ana"));
    String script =
        "./petitc grade --no-sandbox --tutorial=3 --features=lists --compiler=true --csv /dev/fd/1 $0";
    assertThat(Processes.run("", "sh", "-c", script, folder).out()).containsOnlyOnce("ana,");
  }

  /**
   * {@code ulimit -f} stands in for a full disk: with no room for the backup, or for the result.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "./petitc fmt /dev/stdin <$0",
        "./petitc fmt /dev/fd/7 7<>$0",
        "ulimit -f 0; ./petitc fmt $0",
        "ulimit -f 1; ./petitc fmt $0"
      })
  void aFileThatCannotBeFormattedIsLeftAsItWas(String script) throws Exception {
    String text = "f(integer n)=n" + "+n".repeat(240);
    Path file = Files.writeString(folder.resolve("a.pt"), text);
    assertThat(Processes.run("", "sh", "-c", "(" + script + "; echo $?) 2>&1 | cat", file).out())
        .matches("petitc: error: cannot format .*\n3\n");
    assertThat(Files.readString(file)).isEqualTo(text);
    assertThat(folder.toFile().list()).containsExactly("a.pt");
  }

  @Test
  void aFormattedFileAndItsBackupAreSynced() throws Exception {
    Path file = Files.writeString(folder.resolve("a.pt"), "f(integer n)=n");
    String script = Tools.need("strace") + " -fy -e trace=fsync ./petitc fmt $0";
    assertThat(Processes.run("", "sh", "-c", script, file).err())
        .containsSubsequence(".backup>", "a.pt>");
  }

  /** {@code ulimit -f} stands in for a full disk. */
  @ParameterizedTest
  @CsvSource({
    "1, run $0/a.pt, 0",
    "1, run --engine=native $0/a.pt, 3",
    "1, build $0/a.pt, 3",
    "8, build $0/a.pt, 3",
    "8, compare --tutorial=6 --compiler=true, 3",
    "1, compare --tutorial=1 --features=sizes --compiler=true, 3",
    "1, grade --tutorial=1 --compiler=true $0/class, 3"
  })
  void aFullTemporaryFolderIsNamedAsTheCause(int blocks, String words, int status)
      throws Exception {
    Tools.need("clang");
    // It runs for long enough that `run` wants native code.
    Files.writeString(
        folder.resolve("a.pt"), "main(integer i) = if i - 1000000000 then main(i + 1) else 0");
    Files.writeString(
        Files.createDirectories(folder.resolve("class/ana")).resolve("a.c"), "x".repeat(2000));
    String script = "(ulimit -f " + blocks + "; ./petitc " + words + "; echo status $?) 2>&1 | cat";
    assertThat(Processes.run("", "sh", "-c", script, folder).out())
        .contains("cannot write a temporary file", "TMPDIR")
        .endsWith("status " + status + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "900, compare --compiler=true, 1",
    "20, compare --compiler=true, 1",
    "900, compare --compiler=yes, 1",
    "20, compare --compiler=yes, 3",
    "20, grade --no-sandbox --compiler=true $0, 0",
    "900, grade --no-sandbox --compiler=yes --jobs=2 $0, 0",
    "20, grade --no-sandbox --compiler=yes --jobs=2 $0, 0"
  })
  void littleSpaceMattersOnlyIfItRunsOut(int blocks, String words, int status) throws Exception {
    Files.createDirectory(folder.resolve("ana"));
    String script =
        "ulimit -c 0; ulimit -f "
            + blocks
            + "; ./petitc "
            + words
            + " --tutorial=3 --features=lists";
    assertThat(Processes.run("", "sh", "-c", script + " >/dev/null", folder).status())
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, G1",
    "JDK_JAVA_OPTIONS, Parallel",
    "_JAVA_OPTIONS, Serial",
    "PETITC_JAVA_OPTIONS, Parallel"
  })
  void theEnvironmentMayChooseTheCollector(String variable, String collector) throws Exception {
    Path launcher = unpack();
    String choice = variable + "=-XX:+Use" + collector + "GC";
    assertThat(Processes.run("", "env", choice, launcher, "lsp", "--help").status()).isZero();
    assertThat(Processes.run("", "env", choice, launcher, "eval", 7).out()).isEqualTo("7\n");
    assertThat(launcher.resolveSibling("lib/petitc.jsa")).isNotEmptyFile();
  }

  @Test
  void aCheckoutBuildsItselfInSilenceWheneverItsSourceIsNew() throws Exception {
    Tools.need("mvn");
    Path checkout = Files.createDirectory(folder.resolve("fresh clone"));
    Processes.check("cp", "-R", "pom.xml", "petitc", "io.c", "src", ".mvn", checkout);
    assertThat(Processes.run("", checkout.resolve("petitc"), "eval", 7)).isEqualTo(SEVEN);

    Files.writeString(checkout.resolve("src/main/resources/petit/version.txt"), "pulled");
    assertThat(Processes.run("", checkout.resolve("petitc"), "-V"))
        .isEqualTo(Outcome.success("petitc pulled\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de", "ar"})
  void theLocaleChangesNothing(String language) throws Exception {
    String script =
        "name=$(printf 'a\\303\\247.pt'); cd \"$1\"; cat >\"$name\"; \"$2\" -l \"$name\"; \"$2\" --emit=llvm \"$name\"; \"$2\" eval 1.5,I";
    Object[] words = {"sh", "-c", script, "-", folder, Path.of("petitc").toAbsolutePath()};
    String program = "f(integer i, double x) = if 1000 / i then x * 0.1 else 1234.5";
    ProcessBuilder foreign = Processes.command(words);
    foreign
        .environment()
        .putAll(Map.of("LC_ALL", "C", "PETITC_JAVA_OPTIONS", "-Duser.language=" + language));
    Outcome outcome = Processes.run(program, foreign);
    assertThat(outcome).isEqualTo(Processes.run(program, words));
    assertThat(outcome.out()).contains("IDENTIFIER(i)", "a\\C3\\A7.pt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cat", "sleep 1; cat", "head -c 20; sleep 1; cat"})
  void aProgramCanComeThroughAPipe(String writer) throws Exception {
    assertThat(
            Processes.run(
                "main(integer i) = write(3 + 4)",
                "sh",
                "-c",
                "(" + writer + ") | ./petitc run --engine=interpreter -"))
        .isEqualTo(SEVEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l", "run", "run --engine=interpreter"})
  void aClosedPipeEndsQuietly(String words) throws Exception {
    String program =
        "main(integer i) = if i - 1 then main(write(1)) else 0"
            + "+0".repeat(words.equals("-l") ? 90_000 : 0);
    Outcome outcome = Processes.run(program, "sh", "-c", "./petitc " + words + " - | head -n 1");
    assertThat(outcome.out()).hasLineCount(1);
    assertThat(outcome.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "./petitc|run, main(integer i) = if get(0) then 0 else main(0)",
    "./petitc|compare|--timeout=3600|--features=none|--compiler=sleep 1000, main(integer i) = 0"
  })
  void stoppingLeavesNoChildAndNoFile(String words, String program) throws Exception {
    Tools.need("clang");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    ProcessBuilder builder = Processes.command((Object[]) words.split("\\|"));
    builder.command().add(Files.writeString(folder.resolve("p.pt"), program).toString());
    builder.environment().put("TMPDIR", temporary.toString());
    Process petitc = builder.start();
    Predicate<ProcessHandle> isEndless =
        child -> child.info().command().orElse("").matches(".*/(program|sleep)");
    Processes.await(() -> petitc.descendants().anyMatch(isEndless));
    List<ProcessHandle> children = petitc.descendants().toList();

    petitc.toHandle().destroy(); // SIGTERM, since a shell's background jobs ignore SIGINT.
    petitc.waitFor();
    Processes.await(() -> children.stream().noneMatch(isEndless));
    assertThat(temporary).isEmptyDirectory();
    assertThat(petitc.getErrorStream()).isEmpty();
  }

  @Test
  void buildFollowsTheUmask() throws Exception {
    Tools.need("clang");
    Path program = folder.resolve("p");
    Processes.check("sh", "-c", "umask 027; ./petitc build \"$0\" -o \"$1\"", FACTORIAL, program);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(program)))
        .isEqualTo("rwxr-x---");
  }

  @Test
  void aDeletedCurrentFolderIsAFaultOfTheEnvironment() throws Exception {
    String script = "mkdir \"$1\" && cd \"$1\" && rmdir \"$1\" && exec \"$0\" explain syntax";
    Outcome outcome =
        Processes.run(
            "", "sh", "-c", script, Path.of("petitc").toAbsolutePath(), folder.resolve("gone"));
    assertThat(outcome.err()).contains("the current folder has been deleted");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void aSourceDatedInTheFutureIsBuiltOnlyWhenItChanges() throws Exception {
    String script =
        """
        mkdir -p "$0/src/main" "$0/bin" && cp petitc io.c "$0" && touch -t 209901010000 "$0/pom.xml"
        cat >"$0/bin/mvn" <<'END'
        #!/bin/sh
        echo built >>builds
        for word; do case $word in -Dbuild.folder=*) cp "$JAR" "${word#*=}" ;; esac; done
        END
        chmod +x "$0/bin/mvn"
        export JAR="$PWD/target/petitc.jar" PATH="$0/bin:$PATH"
        "$0/petitc" -V && "$0/petitc" -V && echo edited >>"$0/builds" && touch "$0/io.c" && "$0/petitc" -V
        """;
    assertThat(Processes.run("", "sh", "-c", script, folder).status()).isZero();
    assertThat(folder.resolve("builds")).hasContent("built\nedited\nbuilt");
  }
}
