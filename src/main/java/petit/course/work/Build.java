package petit.course.work;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOPredicate;
import org.jspecify.annotations.Nullable;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.Work.Recipe;
import petit.files.Folders;
import petit.process.ChildProcesses;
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
 * @param passedOver the commands that were tried first, and made no compiler
 * @param laterFailure a step that failed after an executable was made, or null
 */
public record Build(
    Builder builder,
    Recipe recipe,
    FolderCopies copies,
    List<String> executables,
    String log,
    List<String> warnings,
    List<String> passedOver,
    @Nullable BuildException laterFailure) {
  private static final Pattern C_COMPILER =
      Pattern.compile(
          "(?<![\\w./-])(?:[\\w./-]*[/-])?(?:g?cc|clang|c89|c99|[cg]\\+\\+|clang\\+\\+)(?:-\\d+)?(?![\\w.+-])");

  public SourceFolder sources() {
    return recipe.sources();
  }

  public String command() {
    return recipe.command();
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
  public String compiler(IOPredicate<String> isCompiler) throws IOException {
    if (executables.isEmpty()) {
      throw withoutExecutable();
    }
    List<String> passing = new ArrayList<>();
    for (String executable : executables) {
      if ((executables.size() == 1 && laterFailure == null) || isCompiler.test(executable)) {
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
            + ("\nChoose with --compiler, as in: --build " + Shell.quote(command()))
            + (" --compiler " + choices.get(0)));
  }

  /**
   * The same build in a new copy, with debug information and the sanitizers. Scripts that add these
   * options stand in for the C compilers on the PATH.
   *
   * @throws BuildException if that cannot be done
   */
  public Build withSanitizers() throws IOException {
    TestHarness harness = builder.harness();
    Path scripts = harness.workspace().newFolder();
    for (String name : compilerNames()) {
      Path compiler = harness.tools().onPath(name);
      if (name.startsWith("/") && new File(name).isFile()) {
        throw new BuildException(
            Obstacle.BUILD_FAILED,
            "the build names %s by its path, so petitc cannot add options to it; write only %s"
                .formatted(name, new File(name).getName()));
      } else if (compiler != null && !name.contains("/")) {
        // With the user's own PATH, a wrapper such as ccache finds the real compiler, and not this
        // script.
        addScript(
            scripts.resolve(name),
            """
            for word; do shift; [ "$word" = -s ] || set -- "$@" "$word"; done
            PATH=${PATH#%s} exec %s "$@" %s -O0 -w
            """
                .formatted(
                    Shell.quote(scripts + ":"),
                    Shell.quote(compiler.toString()),
                    SanitizerReport.FLAGS));
      }
    }
    addScript(scripts.resolve("strip"), ""); // Like -s, it would remove the line numbers.
    String path = "export PATH=" + Shell.quote(scripts.toString()) + ":\"$PATH\"; ";
    // A later step of the build may run the compiler, and then fail because of the sanitizers.
    Build again =
        builder.attempt(
            recipe.withCommand(path + "{ " + command() + "\n} || true", true),
            List.of(),
            copy -> {});
    if (!again.executables().containsAll(executables)) {
      throw new BuildException(
          Obstacle.BUILD_FAILED,
          "a build with `" + SanitizerReport.FLAGS + "` fails here\n" + again.log());
    }
    return again;
  }

  /**
   * The usual C compilers, and those that the Makefiles, their scripts and the environment name.
   */
  private List<String> compilerNames() throws IOException {
    StringBuilder recipes = new StringBuilder(command() + "\ncc gcc clang c++ g++ clang++\n");
    for (String variable : List.of("CC", "CXX")) {
      String path = builder.harness().tools().environment().getOrDefault(variable, "");
      recipes.append(new File(path).getName()).append('\n');
    }
    for (String file : sources().named("(?:.*/)?(?:" + SourceFolder.MAKEFILE + "|.*\\.mk)")) {
      recipes.append(sources().text(file).replaceAll("#.*", "")).append('\n');
    }
    for (String file : sources().named(".*\\.sh")) {
      if (recipes.indexOf(new File(file).getName()) >= 0) {
        recipes.append(sources().text(file).replaceAll("#.*", "")).append('\n');
      }
    }
    return C_COMPILER.matcher(recipes).results().map(MatchResult::group).distinct().toList();
  }

  private void addScript(Path file, String text) throws IOException {
    ChildProcesses.writeExecutable(
        () -> builder.harness().workspace().write(file, "#!/bin/sh\n" + text));
    file.toFile().setExecutable(true);
  }

  /** Whether a source may be a part of it. Only a command that runs lex or yacc names its files. */
  public boolean mayUse(String file) {
    if (!recipe.inputs().isEmpty() && file.matches(BuildFiles.LEXER_OR_GRAMMAR)) {
      return recipe.inputs().contains(file);
    }
    // bison may come first only to write an old header again, for the student's own build.
    boolean endsInOwnBuild = command().matches("(?s).* && (?:make -B|\\./\\w+\\.sh)");
    return endsInOwnBuild
        || !command().matches("(?s)(?:bison|yacc|f?lex) .*")
        || command().contains(" " + Shell.quote(file) + " ");
  }

  /** Says what was built and how, for the first line of a report. */
  public String describe() {
    String below = Path.of("").toAbsolutePath().relativize(sources().path()).toString();
    return "Built " + (below.isEmpty() ? "" : "the folder " + below + " ") + how();
  }

  /** As in "with `make -B`". */
  public String how() {
    String others = String.join("` and `", passedOver);
    String inputs =
        recipe.inputs().stream()
            .filter(it -> !command().contains(Shell.quote(it)))
            .collect(joining(", "));
    return ("with `" + command() + "`")
        + (inputs.isEmpty() ? "" : " from " + inputs)
        + (laterFailure == null ? "" : ", though a later step of it failed")
        + (others.isEmpty() ? "" : ", because `" + others + "` made no compiler");
  }

  /** This build, as if it had made only one of its executables. */
  public Build withOnly(String executable) {
    List<String> one = List.of(executable);
    return new Build(builder, recipe, copies, one, log, warnings, passedOver, laterFailure);
  }

  BuildException withoutExecutable() {
    return new BuildException(
        Obstacle.BUILD_FAILED, "the build made no executable: " + command() + "\n\n" + log);
  }
}
