package petit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;
import static petit.testing.TestPrograms.FACTORIAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** The archive that needs no Java, used as its README says, by a user who has none. */
@EnabledIfSystemProperty(named = "standalone", matches = "true", disabledReason = "needs -Prelease")
class StandaloneIT {
  @TempDir static Path home;
  private static Path installed;
  private static Path tools;

  @BeforeAll
  static void install() throws Exception {
    Path place = Files.createDirectory(home.resolve("my downloads"));
    Processes.check("sh", "-c", "tar -xzf target/petitc-*-*-*.tar.gz -C \"$0\"", place);
    installed = place.toFile().listFiles()[0].toPath();
    tools = Files.createDirectory(home.resolve("tools"));
    Processes.check("sh", "-c", "ln -s /usr/bin/* \"$0\" && rm -f \"$0\"/java*", tools);
  }

  /** JUnit would print a warning for each link. */
  @AfterAll
  static void removeLinks() throws Exception {
    Processes.check("rm", "-r", tools);
  }

  /** Runs a script in the archive's folder, after the README's three lines. */
  private static Outcome asUser(String input, String script) throws Exception {
    String lines = Files.readString(installed.resolve("README.md")).split("```(sh)?\n", -1)[1];
    assertThat(lines).hasLineCount(3);
    ProcessBuilder builder =
        Processes.command("sh", "-ec", lines + script).directory(installed.toFile());
    builder
        .environment()
        .putAll(Map.of("HOME", home.toString(), "PATH", tools.toString(), "JAVA_HOME", "/nowhere"));
    return Processes.run(input, builder);
  }

  @Test
  void itIsCompleteAndSmall() throws Exception {
    for (String file :
        List.of("petit.vsix", "playground.html", "lib/petitc-native", "lib/petitc.jsa")) {
      assertThat(installed.resolve(file)).isNotEmptyFile();
    }
    try (Stream<Path> files = Files.walk(installed)) {
      assertThat(files.mapToLong(it -> it.toFile().length()).sum()).isLessThan(120_000_000);
    }
    String readme = Files.readString(installed.resolve("README.md"));
    assertThat(readme).doesNotContain("Maven", "build-native");
    assertThat(Pattern.compile("]\\((.*?)\\)").matcher(readme).results())
        .allMatch(link -> Files.exists(installed.resolve(link.group(1).replaceFirst("#.*", ""))));
  }

  @Test
  void itRunsAndCompiles() throws Exception {
    assertThat(asUser("12", "petitc run test-programs/factorial.pt"))
        .isEqualTo(Outcome.success("479001600\n"));
    assertThat(asUser("", "petitc test-programs/factorial.pt")).isEqualTo(petitc().run(FACTORIAL));
  }

  @Test
  void theClassDataArchiveWorksInAnotherFolder() throws Exception {
    assertThat(asUser("", "PETITC_JAVA_OPTIONS='-Xshare:on -Xlog:class+load' petitc eval 7").out())
        .contains("petit.cli.Main source: shared objects file");
  }

  @Test
  void itWorksInAReadOnlyFolder() throws Exception {
    String script = Tools.need("bwrap") + " --dev-bind / / --ro-bind \"$PWD\" \"$PWD\" petitc ";
    assertThat(asUser("", script + "eval 7")).isEqualTo(Outcome.success("7\n"));
    assertThat(asUser("", script + "test-programs/factorial.pt"))
        .isEqualTo(petitc().run(FACTORIAL));
  }

  @Test
  void itGivesAVerdictAndAMark() throws Exception {
    Tools.need("flex");
    Path solution = Files.createDirectories(home.resolve("class/ana"));
    Files.writeString(
        solution.resolve("lexer.l"),
        "%option noyywrap\n%%\n.|\\n ;\n%%\nint main(void) { return yylex(); }\n");
    Outcome outcome =
        asUser("", "cd ~/class/ana; petitc compare --tutorial 1 --junit ~/report.xml");
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
    assertThat(outcome.out()).contains("Next: fix exercise 1.");
    assertThat(home.resolve("report.xml")).content().contains("<failure");

    Processes.check("tar", "-czf", home.resolve("class/rui.tar.gz"), "-C", solution, ".");
    assertThat(asUser("", "cd; petitc grade --no-sandbox --tutorial 1 class").out())
        .contains("ana,graded,", "rui,graded,");
  }

  @Test
  void itServesAnEditor() throws Exception {
    String messages =
        Stream.of(
                "'id':1,'method':'initialize','params':{'capabilities':{}}",
                "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'a:b','languageId':'petit','version':0,'text':'f(integer n) = m'}}",
                "'id':2,'method':'shutdown'",
                "'method':'exit'")
            .map(fields -> ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"'))
            .map(body -> "Content-Length: " + body.length() + "\r\n\r\n" + body)
            .collect(joining());
    assertThat(asUser(messages, "petitc lsp").out())
        .contains("hoverProvider", "undeclared variable");
  }

  @Test
  void ifItsOwnJavaCannotStartItTakesAnotherOrSaysSo() throws Exception {
    Path old =
        Files.writeString(
            home.resolve("old"), "#!/bin/sh\necho 'version GLIBC_2.34 not found' >&2; exit 1\n");
    old.toFile().setExecutable(true);
    String command =
        Tools.need("bwrap")
            + " --dev-bind / / --ro-bind ~/old \"$PWD/runtime/bin/java\" petitc explain syntax";
    Outcome alone = asUser("", command);
    assertThat(alone.err()).contains("install a JDK", "GLIBC_2.34 not found");
    assertThat(alone.status()).isEqualTo(3);
    assertThat(asUser("", "JAVA_HOME='" + System.getProperty("java.home") + "' " + command))
        .isEqualTo(petitc().run("explain", "syntax"));
    assertThat(installed.resolve("README.md"))
        .content()
        .containsPattern("needs glibc 2\\.\\d+ or later");
  }
}
