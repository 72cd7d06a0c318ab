package petit.course.work;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.Work.Recipe;
import petit.files.Folders;
import petit.process.FolderCopies;
import petit.process.RunResult;
import petit.process.Shell;

/**
 * Builds folders, each in a copy of its own.
 *
 * @param limit for one build
 */
public record Builder(TestHarness harness, Duration limit) {
  private static final int LOG_LINES = 40;
  private static final int LONGEST_LINE = 400;

  /**
   * Is set during a build. A Makefile may run {@code petitc test}, which would run the Makefile.
   */
  private static final String IN_BUILD = "PETITC_IN_BUILD";

  private static final Pattern COMPILE_ERROR =
      Pattern.compile("(?<!zip |petitc: )error:|\\.(?i:l|lex|y):\\d+: (?!warning)");
  private static final Pattern NO_LEX_LIBRARY =
      Pattern.compile(
          "(?:cannot find |unable to find library |library not found for )-l(f?l|y)\\b|library '(f?l|y)' not found");
  private static final Pattern NO_XCODE =
      Pattern.compile("xcode-select: (?:note|error)|xcrun: error: invalid active developer path");
  private static final Pattern NOT_FOUND =
      Pattern.compile(
          "(?m)\\b(f?lex|b?yacc|bison|c?make|(?:g?cc|clang|[cg]\\+\\+|clang\\+\\+)(?:-\\d+)?): (?:(?:[Cc]ommand )?not found|No such file)");

  /**
   * Copies the sources, and builds them with the first recipe that makes an executable.
   *
   * @throws BuildException if none does
   */
  public Build build(Work work) throws IOException {
    harness.workspace().disk().requireRunnable();
    List<String> passedOver = new ArrayList<>();
    List<BuildException> failures = new ArrayList<>();
    for (Recipe recipe : work.recipes()) {
      try {
        Build build = attempt(recipe, List.copyOf(passedOver), copy -> {});
        if (recipe.isGiven() || !build.executables().isEmpty()) {
          return build;
        }
        build.delete();
        throw build.withoutExecutable();
      } catch (BuildException e) {
        failures.add(e);
        passedOver.add(recipe.command());
        if (failures.get(0).obstacle() == Obstacle.MISSING_TOOL) {
          break;
        }
      }
    }
    throw summaryOf(failures);
  }

  /**
   * The first recipe is probably the one that the student uses. But a Makefile may only pack or
   * test the sources, and then a later recipe shows what is wrong with them.
   */
  private static BuildException summaryOf(List<BuildException> failures) {
    BuildException first = failures.get(0);
    BuildException withError =
        Goal.prefer(failures, it -> hasCompileError(String.valueOf(it.getMessage()))).get(0);
    return withError.equals(first)
        ? first
        : new BuildException(
            first.obstacle(),
            String.valueOf(first.getMessage()).strip() + "\n\nThen " + withError.getMessage());
  }

  /** {@code prepare} may change the copy of the sources, before the build starts in it. */
  Build attempt(Recipe recipe, List<String> passedOver, IOConsumer<Path> prepare)
      throws IOException {
    if (harness.tools().environment().containsKey(IN_BUILD)) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "petitc is already building this compiler, and will not start the build again\n"
              + "Inside a Makefile, give --compiler, as in: --compiler ./jucompiler");
    }
    Path copy = harness.workspace().newFolder();
    try {
      recipe.whole().copyTo(copy, harness.workspace());
      Path sources = copy.resolve(recipe.whole().path().relativize(recipe.sources().path()));
      prepare.accept(sources);
      return buildIn(sources, recipe, passedOver);
    } catch (IOException e) {
      Folders.delete(copy);
      throw e;
    }
  }

  private Build buildIn(Path copy, Recipe recipe, List<String> passedOver) throws IOException {
    SourceFolder sources = recipe.sources();
    BuildFinder finder = new BuildFinder(sources, harness.tools());
    String command = recipe.command();
    if (command.contains(BuildFinder.LEX_LIBRARY)) {
      Path library = copy.resolve(BuildFinder.LEX_LIBRARY);
      harness.workspace().write(library, BuildFinder.LEX_LIBRARY_TEXT);
    }
    RunResult run = run(command, copy);
    List<String> executables = commandsIn(copy, recipe);
    // A script that goes on after an error can end with status 0, and yet make nothing.
    boolean failed = run.status() != 0 || executables.isEmpty();
    if (executables.isEmpty()) {
      requireTools(run, copy);
    }
    String repair = failed ? finder.commandForOldHeader(run.err()) : "";
    if (!repair.isEmpty() && run(repair, copy).status() == 0) {
      command = repair + " && " + command;
      run = run(command, copy);
      executables = commandsIn(copy, recipe);
    }
    // A Makefile often goes on to run tests or to make a zip file, and only that may have failed.
    boolean onlyLaterStepFailed =
        !recipe.isGiven() && !hasCompileError(run.err()) && !executables.isEmpty();
    if (!run.finished() || (run.status() != 0 && !onlyLaterStepFailed)) {
      requireTools(run, copy);
      throw failure(command, run, sources);
    }
    return new Build(
        this,
        recipe.withCommand(command, recipe.isGiven()),
        new FolderCopies(harness.workspace(), copy),
        executables,
        log(run),
        BuildWarnings.in(run.out() + run.err(), sources),
        passedOver,
        run.status() == 0 ? null : failure(command, run, sources));
  }

  static boolean hasCompileError(String log) {
    return COMPILE_ERROR.matcher(log).find();
  }

  public RunResult run(String command, Path folder) throws IOException {
    return harness
        .supervisor()
        .withVariables(Map.of(IN_BUILD, "1"))
        .run(Shell.words(command), folder, limit);
  }

  /** Throws if the build asked for a usual tool that this machine lacks. */
  private void requireTools(RunResult run, Path copy) throws IOException {
    Matcher missing = NOT_FOUND.matcher(run.err());
    if (missing.find() && run("command -v " + missing.group(1), copy).status() != 0) {
      String hidden =
          harness.tools().isOnPath(missing.group(1))
              ? "; the sandbox shows only the tools in the system's folders"
              : harness.tools().howToInstall(missing.group(1));
      throw new BuildException(
          Obstacle.MISSING_TOOL,
          "cannot find " + missing.group(1) + ", which the build needs" + hidden);
    }
    if (NO_XCODE.matcher(run.err()).find()) {
      throw new BuildException(
          Obstacle.MISSING_TOOL,
          "macOS does not have its developer tools yet; install them with `xcode-select --install`");
    }
    Matcher library = NO_LEX_LIBRARY.matcher(run.err());
    if (library.find()) {
      String name = "-l" + requireNonNullElse(library.group(1), library.group(2));
      String problem =
          "cannot find the library "
              + name
              + ", which the build needs"
              + harness.tools().howToInstall(name);
      String advice =
          "It supplies only main and %s. If you define those yourself, you can remove %s from the build."
              .formatted(name.equals("-ly") ? "yyerror" : "yywrap", name);
      if (!name.equals("-ly")) {
        advice += "\nSome systems have only one of its two names: -ll on macOS, and -lfl on Arch.";
      }
      throw new BuildException(Obstacle.MISSING_TOOL, problem + "\n" + advice);
    }
  }

  /** Says why a command failed, in its own words. */
  private BuildException failure(String command, RunResult run, SourceFolder sources)
      throws IOException {
    // The linker names no line, but the compiler has often warned of the same name.
    List<String> undefined = BuildWarnings.undefinedSymbols(run.err());
    String warnings =
        BuildWarnings.in(run.err(), sources).stream()
            .filter(it -> undefined.stream().anyMatch(it::contains))
            .map(it -> "\n" + it)
            .collect(joining());
    String how =
        switch (run.ending()) {
          case OUT_OF_TIME -> "did not finish in " + limit.toSeconds() + " s";
          case TOO_MUCH_OUTPUT -> "printed more than 16 MiB";
          case EXITED, CRASHED, NOT_STARTED -> "failed with status " + run.status();
        };
    return new BuildException(
        Obstacle.BUILD_FAILED,
        "the build %s: %s\n\n%s".formatted(how, command, log(run))
            + (warnings.isEmpty() ? "" : "\n\nThese warnings have the same names:" + warnings));
  }

  /** The start of each stream. If warnings come first, it starts just before the first error. */
  public static String log(RunResult run) {
    List<String> lines = new ArrayList<>();
    for (String stream : List.of(run.out(), run.err())) {
      long beforeError = stream.lines().takeWhile(it -> !it.matches(".*\\berror\\b.*")).count();
      boolean isLate = beforeError > LOG_LINES / 2 && beforeError < stream.lines().count();
      stream.lines().skip(isLate ? beforeError - 2 : 0).limit(LOG_LINES).forEach(lines::add);
    }
    return lines.stream()
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)).replace('\t', ' '))
        .collect(joining("\n"));
  }

  /** The executables that the build has made, as commands, without those of other work. */
  private static List<String> commandsIn(Path copy, Recipe recipe) throws IOException {
    return executablesIn(copy).stream()
        .map(it -> commandFor(it, copy))
        .filter(it -> !recipe.otherExecutables().contains(it))
        .sorted()
        .toList();
  }

  static String commandFor(Path executable, Path copy) {
    return Shell.quote("./" + copy.relativize(executable));
  }

  static List<Path> executablesIn(Path copy) throws IOException {
    List<Path> made = new ArrayList<>();
    for (Path file : Folders.files(copy, any -> true)) {
      if (Files.isRegularFile(file, NOFOLLOW_LINKS)
          && Files.isExecutable(file)
          && Files.getLastModifiedTime(file).compareTo(SourceFolder.LONG_AGO) > 0) {
        made.add(file);
      }
    }
    return made;
  }
}
