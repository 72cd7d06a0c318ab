package petit.course.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import petit.course.judge.llvm.IrError;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.Builder;
import petit.course.work.TestHarness;
import petit.course.work.WorkFinder;
import petit.files.Folders;
import petit.host.ToolException;
import petit.process.RunResult;
import petit.process.Workspace;

/**
 * Builds and runs known programs in the same way as the students', to show that the machine works.
 */
final class MachineCheck {
  private static final int KNOWN_STATUS = 42;
  private static final int ENOUGH_BYTES = 4 << 20;

  private static final String LEXER =
      """
      %option noyywrap
      %{
      #include "y.tab.h"
      %}
      %%
      .|\\n return CHARACTER;
      """;

  private static final String GRAMMAR =
      """
      %{
      #include <stdio.h>
      int yylex(void);
      void yyerror(const char *message) { puts(message); }
      %}
      %token CHARACTER
      %%
      text: | text CHARACTER;
      %%
      int main(void) { return 42 + yyparse(); }
      """;

  private static final String MODULE = "define i32 @main() {\n  ret i32 42\n}\n";

  private MachineCheck() {}

  /** Throws, with the cause, if a right submission could fail here. */
  static void run(Builder builder, WorkFinder finder, Consumer<String> warnings)
      throws IOException {
    TestHarness harness = builder.harness();
    Workspace workspace = harness.workspace();
    Path folder = workspace.newFolder();
    require(builder.run("exit " + KNOWN_STATUS, folder), "cannot run a shell");
    if (finder.options().findsBuild()) { // Then the submissions need lex, yacc and a C compiler.
      workspace.write(folder.resolve("known.l"), LEXER);
      workspace.write(folder.resolve("known.y"), GRAMMAR);
      try {
        Build build = builder.build(WorkFinder.theOnly(finder.below(folder)));
        require(
            builder.run(build.compiler(it -> true), build.folder()), "cannot run a known compiler");
        List<String> missing = new ArrayList<>();
        for (String library : List.of("-ll", "-lfl")) {
          if (builder.run(build.command() + " " + library, build.folder()).status() != 0) {
            missing.add(library);
          }
        }
        if (!missing.isEmpty()) {
          warnings.accept(
              "this machine cannot link with %s, so a student whose own build needs that will get no row%s"
                  .formatted(
                      String.join(" or ", missing), harness.tools().howToInstall(missing.get(0))));
        }
        build.delete();
      } catch (BuildException e) {
        workspace.disk().requireSpace(ENOUGH_BYTES);
        throw new ToolException("this machine cannot build a known compiler: " + e.getMessage());
      }
    }
    if (harness.llvm() != null) {
      IrError error =
          new ModuleBuilder(harness, folder)
              .build(MODULE.getBytes(UTF_8), ModuleBuilder.runtime(harness))
              .orElse(null);
      if (error != null) {
        workspace.disk().requireSpace(ENOUGH_BYTES);
        String problem = (error.isFromLinker() ? "" : "invalid IR: ") + error.summary();
        throw new ToolException(
            "this machine cannot build a known module: %s\n%s"
                .formatted(problem, Detail.render(error.details(), Colors.NONE)));
      }
      require(builder.run("./program", folder), "cannot run a known program");
    }
    Folders.delete(folder);
  }

  static void requirePrograms(Builder builder, String command) throws IOException {
    Path folder = builder.harness().workspace().newFolder();
    for (String program : HiddenNames.programsIn(command)) {
      if (!builder.run("command -v " + program, folder).succeeded()) {
        throw new ToolException(
            "cannot find " + program + ", which this command needs: " + command);
      }
    }
    Folders.delete(folder);
  }

  private static void require(RunResult run, String problem) throws ToolException {
    if (run.status() != KNOWN_STATUS) {
      throw new ToolException(problem + "\n" + Builder.log(run));
    }
  }
}
