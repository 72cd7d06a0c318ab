package petit.course.golden;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.work.CompilerUnderTest;
import petit.course.work.TestHarness;
import petit.driver.CompileOptions;
import petit.driver.Driver;
import petit.driver.MessageOptions;
import petit.files.SourceReader;
import petit.host.ExitStatus;
import petit.process.RunResult;
import petit.process.Workspace;
import petit.toolchain.Toolchain;
import petit.view.ErrorFormat;

/** Runs a case's Petit program with petitc itself, just as {@code petitc run} does. */
final class PetitPrograms {
  private PetitPrograms() {}

  /** A program that does not compile gives a run with status 1, and with the errors. */
  static RunResult run(GoldenCase test, CompilerUnderTest compiler) throws IOException {
    Source source;
    try (InputStream in = Files.newInputStream(test.source())) {
      source = SourceReader.read(test.name(), in).source();
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) { // The file is not text.
      return notCompiled("error: " + e.getMessage());
    }
    StageResult<CheckedProgram> checked = Driver.analyze(source);
    if (checked.hasErrors()) {
      return notCompiled(
          new MessageOptions(ErrorFormat.HUMAN, false).render(checked.diagnostics(), source));
    } else if (checked.value().main() == null) {
      return notCompiled("error: there is no function `main` to run");
    }
    TestHarness harness = compiler.harness();
    try (Workspace own = new Workspace(harness.tools().environment())) {
      Toolchain tools = requireNonNull(Toolchain.find(harness.tools()));
      Path built = tools.build(checked.value(), CompileOptions.NATIVE, own);
      return harness.inNewFolder(
          folder -> {
            Files.move(built, folder.resolve(built.getFileName()));
            return new ModuleBuilder(harness, folder)
                .run("", test.programInput(), GoldenFormat.STACK_BYTES, compiler.limit());
          });
    }
  }

  private static RunResult notCompiled(String errors) {
    return RunResult.of(ExitStatus.ERRORS, new byte[0], errors, Duration.ZERO);
  }
}
