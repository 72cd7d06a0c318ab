package petit.course.work;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static petit.course.work.BuildFiles.buildsBelow;
import static petit.course.work.BuildFiles.has;
import static petit.course.work.BuildFiles.hasLexer;
import static petit.course.work.BuildFiles.hasMoreCode;
import static petit.course.work.BuildFiles.hasProjectLexer;
import static petit.course.work.BuildFiles.hasScript;
import static petit.course.work.BuildFiles.lexersIn;
import static petit.course.work.BuildFiles.lexersInOrInSrc;
import static petit.course.work.BuildFiles.mentions;
import static petit.course.work.BuildFiles.scriptsIn;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.BuildFinder.Parts;
import petit.course.work.Work.Recipe;
import petit.files.Folders;
import petit.host.Parallel;
import petit.process.Shell;
import petit.process.ToolSearch;

/**
 * Finds the compiler in a student's files. {@code compare}, {@code test} and {@code grade} all use
 * this search, so a student and the teacher test the same thing.
 *
 * <p>It chooses only by evidence: a name, or what a Makefile mentions. If several choices remain,
 * the user has to choose.
 */
public record WorkFinder(Goal goal, CompilerOptions options, ToolSearch tools) {
  private static final String NOT_A_BUILD_STEP = "(?m)^\\s*[-@]?(?:zip|tar|rm|git)\\s.*";

  /**
   * The work of a student who stands in a folder.
   *
   * @param named the lexer or grammar that the student has named, or none
   * @throws BuildException if there is none, or the student has to choose
   */
  public Work around(Path here, List<String> named) throws IOException {
    Path parent = here.resolve("..").normalize();
    // A build may use files above its folder, but only those of the same repository are copied.
    Path top = SourceFolder.repositoryOf(parent) == null ? here : parent;
    if (!named.isEmpty()) {
      Path folder = requireNonNull(here.resolve(named.get(0)).normalize().getParent());
      for (String file : named) {
        if (!Files.isRegularFile(here.resolve(file))) {
          throw new NoSuchFileException(file);
        }
      }
      SourceFolder sources = SourceFolder.of(folder);
      List<String> files = named.stream().map(it -> new File(it).getName()).toList();
      List<Work> works = new ArrayList<>();
      for (Parts parts : new BuildFinder(sources, tools).partsWith(files, goal)) {
        works.add(byHand(sources, parts, folder.startsWith(top) ? top : folder, true));
      }
      return theOnly(works);
    } else if (!options.buildLine().isEmpty()) {
      return theOnly(worksIn(here, top));
    } else if (isBuiltByParent(here, parent)) {
      return theOnly(worksIn(parent, parent));
    }
    // Where the teacher would have to choose, the student has chosen by standing in the folder.
    boolean isChosen = hasLexer(here) && folders(here).contains(here);
    return theOnly(isChosen ? worksIn(here, top) : below(here));
  }

  /** True if the folder has no build of its own, and the build of the folder above names it. */
  private static boolean isBuiltByParent(Path folder, Path parent) throws IOException {
    if (!hasLexer(folder) || hasScript(folder)) {
      return false;
    }
    String name = folder.toFile().getName();
    String script = scriptsIn(parent).replaceAll(NOT_A_BUILD_STEP, "");
    boolean namesOurLexer =
        lexersIn(folder).stream().anyMatch(it -> mentions(script, name + "/" + it));
    boolean namesItsOwnLexer =
        lexersIn(parent).stream().map(FilenameUtils::getBaseName).anyMatch(script::contains);
    return namesOurLexer || (mentions(script, name) && !namesItsOwnLexer);
  }

  /** All that could be the work, in or below the top folder of a submission. */
  public List<Work> below(Path top) throws IOException {
    List<Work> works = new ArrayList<>();
    for (Path folder : folders(top)) {
      works.addAll(worksIn(folder, top));
    }
    return works;
  }

  /** The folders that could hold the work. */
  public List<Path> folders(Path top) throws IOException {
    List<Path> inner = new ArrayList<>();
    for (Path folder : buildsBelow(top)) {
      inner.add(folder);
      // In the course's repository, the later tutorials' folders are inside that of the first ones.
      for (Path deeper : goal.number() == 0 ? List.<Path>of() : buildsBelow(folder)) {
        if (goal.numberIn(folder.relativize(deeper).toString()) == goal.number()) {
          inner.add(deeper);
        }
      }
    }
    boolean topHasWork = holdsWork(top, inner);
    List<Path> all =
        Stream.concat(topHasWork ? Stream.of(top) : Stream.empty(), inner.stream()).toList();
    List<Path> named = new ArrayList<>(goal.narrow(all, it -> top.relativize(it).toString()));
    for (Path folder : List.copyOf(named)) {
      if (onlyHoldsTheWork(folder, named)) {
        named.remove(folder);
      }
    }
    if (named.contains(top) && (hasScript(top) || !options.findsBuild())) {
      return List.of(top); // Its own build says what belongs to it.
    }
    Set<Path> projects = new HashSet<>();
    for (Path folder : named) {
      if (hasProjectLexer(folder)) {
        projects.add(folder);
      }
    }
    List<Path> separate =
        named.stream()
            .filter(it -> !(named.contains(top) && it.equals(top.resolve("src"))))
            .toList();
    return Goal.prefer(separate, it -> projects.contains(it) == goal.isProject());
  }

  /**
   * True if one of the choices is inside the folder, is named after the goal, and is not a copy of
   * the folder's own compiler. The course has {@code p4_source} beside the lexer of tutorial 1.
   */
  private boolean onlyHoldsTheWork(Path folder, List<Path> choices) throws IOException {
    List<String> own = lexersInOrInSrc(folder);
    if (goal.isProject() && hasProjectLexer(folder)) {
      return false;
    }
    for (Path inner : choices) {
      boolean isNamed =
          goal.number() > 0
              && inner.startsWith(folder)
              && goal.numberIn(folder.relativize(inner).toString()) == goal.number();
      boolean isSeparate =
          folder.equals(inner.getParent()) && Collections.disjoint(own, lexersInOrInSrc(inner));
      if (isNamed && (own.isEmpty() || isSeparate)) {
        return true;
      }
    }
    return false;
  }

  /** A Makefile at the top may build the folders below it, or only a report. */
  private boolean holdsWork(Path top, List<Path> inner) throws IOException {
    String build =
        options.findsBuild() ? scriptsIn(top) : options.buildLine() + " " + options.command();
    Stream<String> names =
        options.findsBuild()
            ? Stream.concat(
                Stream.of("lex", "flex", "yacc", "bison", "cc", "gcc", "clang"),
                inner.stream().map(it -> top.relativize(it).getName(0).toString()))
            : Folders.children(top).stream().map(it -> it.toFile().getName());
    return inner.isEmpty()
        || hasLexer(top)
        || (hasScript(top) && (inner.size() == 1 || !options.findsBuild()))
        || names.anyMatch(it -> mentions(build, it));
  }

  /**
   * The compilers in one folder. There are several if it has two lexers, and no build of its own.
   */
  public List<Work> worksIn(Path folder, Path top) throws IOException {
    SourceFolder sources = SourceFolder.of(folder);
    if (!options.findsBuild()) {
      return List.of(
          new Work(nameOf(folder, top), List.of(recipe(sources, top, options.buildLine(), true))));
    }
    BuildFinder finder = new BuildFinder(sources, tools);
    List<Parts> choices = finder.partsWith(List.of(), goal);
    List<Recipe> recipes = new ArrayList<>();
    if (choices.size() != 1 || !scriptsBuildOtherWork(folder, choices.get(0).lexer())) {
      for (String command : finder.ownCommands()) {
        recipes.add(recipe(sources, top, command, false));
      }
    }
    Path src = folder.resolve("src");
    if (recipes.isEmpty()
        && goal.isProject()
        && !has(folder, Goal.PROJECT_LEXER)
        && has(src, Goal.PROJECT_LEXER)) {
      return worksIn(src, top);
    } else if (recipes.isEmpty() && choices.size() > 1) {
      return Parallel.map(1, choices, parts -> byHand(sources, parts, top, false));
    }
    try {
      recipes.addAll(
          choices.size() == 1 ? byHand(sources, choices.get(0), top, false).recipes() : List.of());
    } catch (BuildException missingTool) {
      if (recipes.isEmpty()) {
        throw missingTool;
      }
    }
    // If none of those works, the files here may be only a part of those in one folder below.
    List<Path> inner = new ArrayList<>();
    for (Path below : buildsBelow(folder)) {
      if (choices.isEmpty() || (below.equals(src) && hasMoreCode(src, folder))) {
        inner.add(below);
      }
    }
    List<Work> further = inner.size() == 1 ? worksIn(inner.get(0), top) : List.of();
    recipes.addAll(further.size() == 1 ? further.get(0).recipes() : List.of());
    return recipes.isEmpty() ? List.of() : List.of(new Work(nameOf(folder, top), recipes));
  }

  /**
   * True if the lexer is the project's and the Makefile is only for a tutorial's, or the reverse.
   */
  private static boolean scriptsBuildOtherWork(Path folder, String lexer) throws IOException {
    String scripts = scriptsIn(folder).replaceAll(NOT_A_BUILD_STEP, "");
    return !scripts.contains(FilenameUtils.getBaseName(lexer))
        && lexersIn(folder).stream()
            .filter(it -> it.matches(Goal.PROJECT_LEXER) != lexer.matches(Goal.PROJECT_LEXER))
            .anyMatch(it -> mentions(scripts, it));
  }

  private Work byHand(SourceFolder sources, Parts parts, Path top, boolean isGiven)
      throws IOException {
    String command = new BuildFinder(sources, tools).commandFor(parts);
    return new Work(
        nameOf(sources.path().resolve(parts.toString()), top),
        List.of(recipe(sources, top, command, isGiven)));
  }

  private static Recipe recipe(SourceFolder sources, Path top, String command, boolean isGiven)
      throws IOException {
    return new Recipe(
        sources, sources.looksOutside() ? SourceFolder.of(top) : sources, command, isGiven);
  }

  private static String nameOf(Path path, Path top) {
    return path.equals(top) ? "." : top.relativize(path).toString();
  }

  /** Throws, with the choices, unless there is exactly one. */
  public static Work theOnly(List<Work> works) throws BuildException {
    if (works.size() == 1) {
      return works.get(0);
    } else if (works.isEmpty()) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "found no Makefile, build.sh or .l file in this folder\n"
              + "Go to the folder of your compiler, or name its command with --compiler.");
    } else if (works.stream().map(it -> it.sources().path()).distinct().count() > 1) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "there are several compilers below this folder; go to the one to test, with cd:"
              + works.stream().map(it -> "\n  " + it.name()).collect(joining()));
    }
    throw new BuildException(
        Obstacle.UNCLEAR,
        "there are several lexers or grammars: "
            + String.join(", ", works.get(0).sources().named("[^/]*\\.(?i:l|lex|y)"))
            + "\nAdd the names of the files to your command, or choose with --build, as in one of these:"
            + works.stream()
                .map(it -> "\n  --build " + Shell.quote(it.recipes().get(0).command()))
                .collect(joining()));
  }
}
