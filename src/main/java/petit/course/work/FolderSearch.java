package petit.course.work;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.BuildFinder.Parts;
import petit.course.work.TrialBuilds.Ending;
import petit.course.work.TrialBuilds.Executable;
import petit.course.work.TrialBuilds.Trial;
import petit.course.work.Work.Recipe;
import petit.files.Folders;
import petit.process.ToolSearch;

/**
 * Finds how to build the wanted files. It goes down from a folder, and stops at the first Makefile
 * that builds them, or at the files themselves.
 *
 * @param top the folder from which the work is named; a build may use the files in it
 * @param entersAll whether to enter each of several folders. Otherwise the user has to choose, and
 *     none of their Makefiles is run.
 */
record FolderSearch(
    CompilerOptions options,
    ToolSearch tools,
    TrialBuilds trials,
    Path top,
    WantedFiles wanted,
    boolean entersAll) {
  /**
   * A folder's Makefile and scripts, without those that were seen to build other work.
   *
   * @param ending of those that made nothing
   */
  private record Scripts(List<Recipe> recipes, boolean buildTheWork, Ending ending) {}

  /** The compilers in or below a folder. */
  List<Work> in(Path folder) throws IOException {
    List<Path> inner = wanted.foldersBelow(folder);
    if (!options.findsBuild()) {
      return inner.isEmpty() || suitsGivenCommands(folder) ? List.of(given(folder)) : inEach(inner);
    }
    Scripts scripts = scriptsOf(folder, wanted);
    if (scripts.buildTheWork()) {
      return List.of(work(folder, scripts.recipes(), List.of()));
    }
    // A script that fails may be the student's build. Then another compiler must not hide its
    // error.
    boolean mayBeBroken = scripts.ending() != Ending.FINISHED;
    boolean isBroken = scripts.ending() == Ending.COMPILE_ERROR;
    List<Work> others = List.of();
    if (wanted.in(folder).stream().anyMatch(BuildFiles::isLexerOrGrammar)) {
      others = byHand(folder, scripts);
    } else if (!isBroken && !(mayBeBroken && inner.size() > 1)) {
      others = inEach(inner);
    }
    if (scripts.recipes().isEmpty() || (others.size() > 1 && !mayBeBroken)) {
      return others;
    }
    return List.of(work(folder, scripts.recipes(), others));
  }

  /**
   * The same, but a folder with no build of its own may be built by one above it, as {@code src}
   * often is.
   *
   * @param highest the last folder to look in
   */
  List<Work> from(Path folder, Path highest) throws IOException {
    Path above = options.findsBuild() ? BuildFiles.scriptThatNames(folder, highest) : null;
    if (above == null || wanted.in(folder).isEmpty()) {
      return in(folder);
    }
    Scripts scripts = scriptsOf(above, wanted.only(wanted.in(folder)));
    if (scripts.buildTheWork()) {
      return List.of(work(above, scripts.recipes(), List.of()));
    }
    List<Work> own = in(folder);
    boolean mayBuildIt = scripts.ending() != Ending.FINISHED && own.size() == 1;
    return mayBuildIt ? List.of(work(folder, scripts.recipes(), own)) : own;
  }

  private List<Work> inEach(List<Path> folders) throws IOException {
    if (folders.size() > 1 && !entersAll) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "there are several compilers below this folder; go to the one to test, with cd:"
              + folders.stream()
                  .map(it -> "\n  " + wanted.top().relativize(it))
                  .collect(joining()));
    }
    List<Work> works = new ArrayList<>();
    for (Path folder : folders) {
      works.addAll(in(folder));
    }
    return works;
  }

  private Scripts scriptsOf(Path folder, WantedFiles files) throws IOException {
    List<Recipe> recipes = new ArrayList<>();
    Ending ending = Ending.FINISHED;
    if (!BuildFiles.hasScript(folder)) {
      return new Scripts(recipes, false, ending);
    }
    SourceFolder sources = SourceFolder.of(folder);
    for (String command : new BuildFinder(sources, tools).ownCommands()) {
      Recipe recipe = recipe(sources, top, command, false);
      Trial trial = trials.of(recipe);
      List<Executable> right = files.among(trial.executables(), folder);
      if (!right.isEmpty()) {
        List<String> inputs =
            right.stream().flatMap(it -> it.inputs().stream()).distinct().toList();
        List<String> otherWork =
            trial.executables().stream()
                .filter(it -> !right.contains(it) && !it.inputs().isEmpty())
                .map(Executable::command)
                .toList();
        recipes.add(recipe.withFiles(inputs, otherWork));
        return new Scripts(recipes, true, ending);
      } else if (trial.executables().isEmpty()) {
        recipes.add(recipe);
        ending = Collections.max(List.of(ending, trial.ending()));
      }
    }
    return new Scripts(recipes, false, ending);
  }

  /** The compilers that yacc, lex and cc can make of the folder's own files. */
  private List<Work> byHand(Path folder, Scripts scripts) throws IOException {
    SourceFolder sources = SourceFolder.of(folder);
    BuildFinder finder = new BuildFinder(sources, tools);
    List<Parts> suitable =
        Goal.prefer(
            finder.allParts(),
            it -> it.files().stream().map(folder::resolve).anyMatch(wanted.best()::contains));
    List<Parts> choices =
        scripts.ending() == Ending.COMPILE_ERROR
            ? suitable
            : finder.likely(suitable, wanted.goal());
    List<Work> works = new ArrayList<>();
    try {
      for (Parts parts : choices) {
        works.add(byHand(finder, sources, parts, top, false));
      }
    } catch (BuildException missingTool) {
      if (scripts.recipes().isEmpty()) {
        throw missingTool;
      }
    }
    if (works.size() != 1) {
      return works;
    }
    // The folder may have only a part of the sources, and src all of them.
    Path src = folder.resolve("src");
    boolean srcHasMore =
        wanted.foldersBelow(folder).contains(src) && BuildFiles.hasOtherSources(src, folder);
    return List.of(work(folder, works.get(0).recipes(), srcHasMore ? in(src) : List.of()));
  }

  static Work byHand(
      BuildFinder finder, SourceFolder sources, Parts parts, Path top, boolean isGiven)
      throws IOException {
    Recipe recipe = recipe(sources, top, finder.commandFor(parts), isGiven);
    return new Work(
        nameOf(sources.path().resolve(parts.toString()), top),
        List.of(recipe.withFiles(parts.files(), List.of())));
  }

  /** The user's own commands, in this folder. */
  Work given(Path folder) throws IOException {
    Recipe recipe = recipe(SourceFolder.of(folder), top, options.buildLine(), true);
    return work(folder, List.of(recipe), List.of());
  }

  private boolean suitsGivenCommands(Path folder) throws IOException {
    String commands = options.buildLine() + " " + options.command();
    return BuildFiles.hasScript(folder)
        || !wanted.in(folder).isEmpty()
        || Folders.children(folder).stream()
            .anyMatch(it -> BuildFiles.mentions(commands, it.toFile().getName()));
  }

  /** If there is exactly one fallback, its recipes are tried last. */
  private Work work(Path folder, List<Recipe> recipes, List<Work> fallbacks) {
    List<Recipe> last = fallbacks.size() == 1 ? fallbacks.get(0).recipes() : List.of();
    return new Work(nameOf(folder, top), Stream.concat(recipes.stream(), last.stream()).toList());
  }

  private static Recipe recipe(SourceFolder sources, Path top, String command, boolean isGiven)
      throws IOException {
    boolean needsTop = sources.path().startsWith(top) && sources.looksOutside();
    SourceFolder whole = needsTop ? SourceFolder.of(top) : sources;
    return new Recipe(sources, whole, command, isGiven, List.of(), List.of());
  }

  static String nameOf(Path path, Path top) {
    return path.equals(top) ? "." : top.relativize(path).toString();
  }
}
