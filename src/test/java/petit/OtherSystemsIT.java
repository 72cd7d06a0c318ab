package petit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** What can be imitated of Fedora, macOS and Windows, and the newest JDK. */
@Execution(ExecutionMode.CONCURRENT)
class OtherSystemsIT {
  private static final String PROGRAM = "/* ação */\r\nmain(integer i) =\r\nwrite(read(0)*2)\r\n";
  private static final String PETITC = Path.of("petitc").toAbsolutePath().toString();

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /**
   * Runs petitc with bash as sh, messages in Portuguese, and clang as the only compiler and tool of
   * LLVM.
   */
  private Outcome abroad(String clang, String... arguments) throws Exception {
    Tools.needSandbox();
    Path tools = Files.createDirectories(folder.resolve(".tools"));
    Processes.check(
        "sh",
        "-c",
        "cd \"$0\" && ln -sf /usr/bin/* . && rm -f cc *gcc* c89* c99* clang* llc* lli* opt* llvm*",
        tools);
    Files.createSymbolicLink(tools.resolve("clang"), Tools.need(clang));
    ProcessBuilder builder =
        Processes.command(
            "bwrap",
            "--dev-bind",
            "/",
            "/",
            "--ro-bind",
            Tools.need("bash"),
            Path.of("/bin/sh").toRealPath(),
            PETITC);
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().removeIf(it -> it.startsWith("PETITC_"));
    builder.environment().putAll(Map.of("PATH", tools.toString(), "LANGUAGE", "pt_PT:pt"));
    try {
      return Processes.run("", builder.directory(folder.toFile()));
    } finally {
      Processes.check("rm", "-r", tools);
    }
  }

  @Test
  void compareBuildsWithClangAndSeesTheConflicts() throws Exception {
    Tools.need("flex");
    Tools.need("bison");
    write(
        "calc.l",
        "%{\n#include \"y.tab.h\"\n%}\n%%\n[0-9]+ { yylval = atoi(yytext); return N; }\n[ \\t\\n] ;\n. return yytext[0];\n");
    write(
        "calc.y",
        """
        %{
        #include <stdio.h>
        int yylex(void);
        void yyerror(const char *message) { puts(message); }
        %}
        %token N
        %%
        line: sum { printf("%d\\n", $1); };
        sum: N | sum '-' sum { $$ = $1 - $3; };
        %%
        int main(void) { yyparse(); return 0; }
        """);
    assertThat(abroad("clang", "compare", "--tutorial=3").out())
        .contains("clang -o compiler", "shift/reduce");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clang-14", "clang-22"})
  void testFindsACrashInAPipeAndExplainsBadIr(String clang) throws Exception {
    String start =
        "cat <<END\ndefine i32 @main() {\nentry:\n  br i1 true, label %a, label %b\na:\n  %x = add i32 1, 2\n  br label %b\nb:\n";
    Map<String, String> cases =
        Map.of(
            "meta4/right", start + "  ret i32 0\n}\nEND\n",
            "meta4/phi", start + "  %p = phi i32 [ %x, %a ]\n  ret i32 %p\n}\nEND\n",
            "meta4/early", start + "  ret i32 %x\n}\nEND\n",
            "meta1/crash", "kill -SEGV $$\n");
    for (String name : cases.keySet()) {
      write(name + ".go", cases.get(name));
      write(name + ".out", "");
    }
    assertThat(abroad(clang, "test", "--compiler=sh -s", "--rule=meta1/*=$COMPILER | cat").out())
        .contains(
            "crash.go: runtime error",
            "phi.go: invalid IR",
            "-->   %p = phi",
            "-->   ret i32 %x",
            "Accepted: 1 / 4")
        .doesNotContain("PLEASE", "invalid LLVM IR input");
  }

  private static String messagesForTheServer() {
    return Stream.of(
            "'id':1,'method':'initialize','params':{'capabilities':{}}",
            "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'file:///c%3A/a%20b.pt','languageId':'petit',"
                + "'version':0,'text':'f(integer n) =\\r\\nm'}}",
            "'id':2,'method':'shutdown'",
            "'method':'exit'")
        .map(fields -> ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"'))
        .map(body -> "Content-Length: " + body.length() + "\r\n\r\n" + body)
        .collect(Collectors.joining());
  }

  /** Unpacks the archive that needs Java, so that the checkout's own files stay as they are. */
  private Path install() throws Exception {
    Path home = Files.createDirectory(folder.resolve("a instalação"));
    Processes.check(
        "sh",
        "-c",
        "tar -xzf target/petitc-*[0-9].[0-9].tar.gz --strip-components=1 -C \"$0\"",
        home);
    Files.writeString(home.resolve("a lição.pt"), PROGRAM);
    Files.writeString(home.resolve("messages"), messagesForTheServer());
    return home;
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "NEWEST_JDK", matches = ".+")
  void theNewestJdkPrintsNoWarning() throws Exception {
    write("class/ana/a", "");
    String script =
        "./petitc *.pt >ir && echo 21 | ./petitc run *.pt && ./petitc lsp <messages >answers"
            + " && ./petitc run --engine=interpreter *.pt </dev/null"
            + " && ./petitc grade --no-sandbox --compiler=cat --tutorial=1 --html=page --csv=marks ../class 2>&1 | grep -ci warning:";
    ProcessBuilder builder = Processes.command("sh", "-c", script).directory(install().toFile());
    builder.environment().put("JAVA_HOME", System.getenv("NEWEST_JDK"));
    Outcome outcome = Processes.run("", builder);
    assertThat(outcome.out()).isEqualTo("42\n0\n0\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "WINDOWS_JDK", matches = ".+")
  void theLauncherForWindowsWorksUnderWine() throws Exception {
    Path home = install();
    Files.writeString(home.resolve("input"), "21\r\n");
    Files.createFile(Files.createDirectory(home.resolve("tools")).resolve("clang.exe"));
    // A batch file has no encoding of its own, so the name with accents comes in a variable.
    String script =
        """
        @echo off
        call petitc.cmd "%SOURCE%" -o "%SOURCE%.ll" 2>>errors
        call petitc.cmd run "%SOURCE%" <input >run 2>>errors
        call petitc.cmd eval "6 * 7" >eval 2>>errors
        call petitc.cmd fmt "%SOURCE%" >fmt 2>>errors
        call petitc.cmd lsp <messages >lsp 2>>errors
        set Path=%CD%\\tools;%Path%
        call petitc.cmd build "%SOURCE%" 2>build
        """;
    Files.writeString(home.resolve("try.cmd"), script.replace("\n", "\r\n"));
    // In Wine's cmd, `call` turns every status above 0 into 1.
    ProcessBuilder builder =
        Processes.command(
            "sh",
            "-c",
            "wine cmd /c try.cmd; wine cmd /c petitc.cmd compare 2>compare; echo status $? >>compare; wineserver -k; wineserver -w; rm -r \"$WINEPREFIX\"");
    builder.environment().keySet().removeIf(it -> it.startsWith("PETITC_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "WINEPREFIX", folder.resolve("wine").toString(),
                "WINEDEBUG", "-all",
                "WINEDLLOVERRIDES", "mscoree,mshtml=",
                "LC_ALL", "C.UTF-8",
                "SOURCE", "a lição.pt",
                "JAVA_HOME", "Z:" + System.getenv("WINDOWS_JDK").replace('/', '\\')));
    Processes.run("", builder.directory(home.toFile()));

    assertThat(home.resolve("errors")).isEmptyFile();
    assertThat(home.resolve("a lição.pt.ll")).content(UTF_8).contains("i32 @_main(");
    assertThat(home.resolve("run")).hasContent("42");
    assertThat(home.resolve("eval")).hasContent("42");
    assertThat(Files.readString(home.resolve("fmt")) + Files.readString(home.resolve("a lição.pt")))
        .contains("ação", "read(0) * 2");
    assertThat(home.resolve("lsp")).content().contains("hoverProvider", "undeclared variable");
    assertThat(home.resolve("compare")).content().contains("use WSL", "status 3");
    assertThat(home.resolve("build"))
        .content(UTF_8)
        .contains("clang.exe")
        .doesNotContain("cannot find");
  }
}
