package petit.course.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.build.BuildException.Obstacle;
import petit.course.run.SanitizerReport;
import petit.course.run.TestHarness;
import petit.files.Folders;
import petit.process.FolderCopies;
import petit.process.Shell;

/**
 * A finished build.
 *
 * @param copies of the folder in which it was made, for the runs
 * @param executables the files that it made and that can be run, as commands such as {@code
 *     ./petit}
 * @param log the start of what it printed
 * @param warnings what the tools warned of in the student's own lines
 * @param laterFailure a step that failed after an executable was made, or null
 */
public record Build(
    Builder builder,
    SourceFolder sources,
    String command,
    FolderCopies copies,
    List<String> executables,
    String log,
    List<String> warnings,
    @Nullable BuildException laterFailure) {

  /** Tells whether a command is the compiler. */
  public interface CompilerTest {
    boolean isCompiler(String command) throws IOException;
  }

  /** The copy of the sources in which it was made. */
  public Path folder() {
    return copies.directory();
  }

  /** Removes all its files. */
  public void delete() {
    copies.close();
    Folders.delete(builder.harness().workspace().folderAround(folder()));
  }

  /** The executable that the build made. If it made several, the only one that passes the test. */
  public String compiler(CompilerTest test) throws IOException {
    if (executables.isEmpty()) {
      throw new BuildException(
          Obstacle.BUILD_FAILED, "the build made no executable: " + command + "\n\n" + log);
    }
    List<String> passing = new ArrayList<>();
    for (String executable : executables) {
      if ((executables.size() == 1 && laterFailure == null) || test.isCompiler(executable)) {
        passing.add(executable);
      }
    }
    if (passing.size() == 1) {
      return passing.get(0);
    } else if (passing.isEmpty() && laterFailure != null) {
      throw laterFailure; // What was made is only a helper, or an earlier stage.
    }
    List<String> choices = passing.isEmpty() ? executables : passing;
    throw new BuildException(
        Obstacle.UNCLEAR,
        ("the build made several executables: " + String.join(", ", choices))
            + ("\nChoose with --compiler, as in: --build " + Shell.quote(command))
            + (" --compiler " + choices.get(0)));
  }

  /**
   * The same build in a new copy, with debug information and the sanitizers. Scripts that add these
   * options stand in for the C compilers, so it works for any Makefile.
   *
   * @throws BuildException if this machine's compiler has no sanitizers
   */
  public Build withSanitizers() throws IOException {
    TestHarness harness = builder.harness();
    Path scripts = harness.workspace().newFolder();
    for (String name : List.of("cc", "gcc", "clang", "c++", "g++", "clang++")) {
      Path compiler = harness.tools().onPath(name);
      if (compiler != null) {
        String script = "#!/bin/sh\nexec " + Shell.quote(compiler.toString()) + " \"$@\" ";
        Path file = scripts.resolve(name);
        harness.workspace().write(file, script + SanitizerReport.FLAGS + " -O0 -w\n");
        file.toFile().setExecutable(true);
      }
    }
    String path = "export PATH=" + Shell.quote(scripts.toString()) + ":\"$PATH\"; ";
    // A later step of the build may run the compiler, and then fail because of the sanitizers.
    Build again = builder.build(sources, path + "{ " + command + "\n} || true");
    if (!again.executables().containsAll(executables)) {
      throw new BuildException(Obstacle.BUILD_FAILED, "the build with the sanitizers failed");
    }
    return again;
  }

  /** Says what was built and how, for the first line of a report. */
  public String describe() {
    String below = Path.of("").toAbsolutePath().relativize(sources.path()).toString();
    return "Built "
        + (below.isEmpty() ? "" : "the folder " + below + " ")
        + "with `"
        + command
        + (laterFailure == null ? "`" : "`, though a later step of it failed");
  }

  /** This build, as if it had made only one of its executables. */
  public Build withOnly(String executable) {
    return new Build(
        builder, sources, command, copies, List.of(executable), log, warnings, laterFailure);
  }
}
