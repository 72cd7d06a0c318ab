package petit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** A real editor, set up as the manual says, drives the real launcher and jar. */
class NeovimIT {
  @TempDir Path folder;

  @Test
  void aFileIsRepairedRenamedAndFormatted() throws Exception {
    String manual = Files.readString(Path.of("docs/editors.md"));
    Path setUp =
        Files.writeString(
            folder.resolve("init.lua"), manual.split("```lua\n", -1)[1].split("```", -1)[0]);
    Path file =
        Files.writeString(
            folder.resolve("um círculo.pt"),
            """
            /* The area of a circle. */
            area(double r) = /*😀😀*/ 2 * r * 3.14
            main(integer i)=write(/*é😀*/aera(1.5))
            """
                .replace("\n", "\r\n"));
    ProcessBuilder neovim =
        Processes.command(
            Tools.need("nvim"),
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            setUp,
            file,
            "-c",
            "luafile src/test/resources/editors/drive.lua");
    neovim
        .environment()
        .put("PATH", Path.of("").toAbsolutePath() + File.pathSeparator + System.getenv("PATH"));
    neovim.environment().put("XDG_CACHE_HOME", folder.toString());
    neovim.environment().put("XDG_STATE_HOME", folder.toString());
    Outcome outcome = Processes.run("", neovim);

    assertThat(outcome.err()).doesNotContainIgnoringCase("deprecated");
    assertThat(outcome.out())
        .isEqualTo(
            """
            The area is a Comment
            double is a Type
            3.14 is a Number
            .14 is a Number
            write is a Function
            incompatible-types at *
            undeclared-function at aera
            Change `2` to `2.0`
            Change `aera` to `area`
            ```petit
            area(double r) : double
            ```
            ```text
            The area of a circle.
            ```
            defined in line 2
            area(double r) : double
            first offer: i
            syntax at\s
            done
            """);
    assertThat(Files.readString(file))
        .isEqualTo(
            """
            /* The area of a circle. */
            area(double radius) = /*😀😀*/ 2.0 * radius * 3.14

            main(integer i) = write(/*é😀*/ area(1.5))

            twice(integer n) = n + n
            """
                .replace("\n", "\r\n"));
  }

  @Test
  void aPlainCompilationLoadsNoEditorClasses() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertThat(
            Processes.run(
                    "",
                    java,
                    "-verbose:class",
                    "-jar",
                    "target/petitc.jar",
                    "--check",
                    "test-programs/factorial.pt")
                .out())
        .contains("petit.compiler.Pipeline")
        .doesNotContain("petit.editor", "lsp4j", "gson");
  }
}
