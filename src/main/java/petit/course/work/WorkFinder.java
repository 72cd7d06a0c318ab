package petit.course.work;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static petit.course.work.BuildFiles.buildStepsIn;
import static petit.course.work.BuildFiles.buildsBelow;
import static petit.course.work.BuildFiles.hasLexer;
import static petit.course.work.BuildFiles.hasOtherSources;
import static petit.course.work.BuildFiles.isBuiltBy;
import static petit.course.work.BuildFiles.lexersIn;
import static petit.course.work.BuildFiles.mentions;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.BuildFinder.Parts;
import petit.course.work.Goal.Fit;
import petit.course.work.Work.Recipe;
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
    } else if (!parent.equals(here) && isBuiltBy(parent, here)) {
      return theOnly(worksIn(parent, parent));
    }
    // If the current folder is one of the teacher's choices, the student has chosen it.
    List<Path> choices = folders(here);
    return theOnly(choices.contains(here) ? worksIn(here, top) : worksInEach(choices, here));
  }

  /** All that could be the work, in or below the top folder of a submission. */
  public List<Work> below(Path top) throws IOException {
    return worksInEach(folders(top), top);
  }

  private List<Work> worksInEach(List<Path> folders, Path top) throws IOException {
    Map<String, Work> works = new LinkedHashMap<>();
    for (Path folder : folders) {
      worksIn(folder, top).forEach(it -> works.putIfAbsent(it.name(), it));
    }
    return List.copyOf(works.values());
  }

  /** The folders that could hold the work. */
  public List<Path> folders(Path top) throws IOException {
    return new WorkFolders(goal, options, top).find();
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
    WorkFolders names = new WorkFolders(goal, options, top);
    if (recipes.isEmpty()
        && hasLexer(folder)
        && names.fitOf(folder).compareTo(Fit.POSSIBLE) < 0
        && names.fitOf(src).compareTo(Fit.POSSIBLE) >= 0) {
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
    List<Path> inner = fallbacks(folder, !choices.isEmpty(), names);
    List<Work> further = inner.size() == 1 ? worksIn(inner.get(0), top) : List.of();
    recipes.addAll(further.size() == 1 ? further.get(0).recipes() : List.of());
    return recipes.isEmpty() ? List.of() : List.of(new Work(nameOf(folder, top), recipes));
  }

  /** If a folder does not build, the work may be in one folder below it. These are the choices. */
  private static List<Path> fallbacks(Path folder, boolean hasOwnLexer, WorkFolders names)
      throws IOException {
    List<Path> below = buildsBelow(folder);
    if (hasOwnLexer) {
      Path src = folder.resolve("src");
      return below.contains(src) && hasOtherSources(src, folder) ? List.of(src) : List.of();
    } else if (below.size() <= 1) {
      return below;
    }
    // The Makefile may only pack, test or clean the folder that it names.
    List<Path> withLexer = new ArrayList<>();
    for (Path part : names.partsOf(folder)) {
      if (hasLexer(part)) {
        withLexer.add(part);
      }
    }
    return withLexer;
  }

  /**
   * True if the lexer is the project's and the Makefile is only for a tutorial's, or the reverse.
   */
  private static boolean scriptsBuildOtherWork(Path folder, String lexer) throws IOException {
    String scripts = buildStepsIn(folder);
    // A Makefile may write $(NAME).l. But many have the word "lexer" for another reason.
    boolean isNamed =
        lexer.matches(Goal.PROJECT_LEXER)
            ? scripts.contains(FilenameUtils.getBaseName(lexer))
            : mentions(scripts, lexer);
    return !lexer.isEmpty()
        && !isNamed
        && lexersIn(folder).stream()
            .filter(it -> it.endsWith(".l"))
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
