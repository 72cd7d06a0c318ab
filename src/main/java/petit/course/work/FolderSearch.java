package petit.course.work;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.BuildFinder.Parts;
import petit.course.work.TrialBuilds.Executable;
import petit.course.work.TrialBuilds.Trial;
import petit.course.work.Work.Recipe;
import petit.files.Folders;
import petit.process.ToolSearch;

/**
 * Finds how to build the wanted files. It goes down from a folder, and stops at the first Makefile
 * that builds them, or at the files themselves.
 *
 * @param listed the folders whose files have been listed so far
 * @param top the folder from which the work is named; a build may use the files in it
 * @param entersAll whether to enter each of several folders. Otherwise the user has to choose, and
 *     none of their Makefiles is run.
 */
record FolderSearch(
    CompilerOptions options,
    ToolSearch tools,
    TrialBuilds trials,
    Map<Path, SourceFolder> listed,
    Path top,
    WantedFiles wanted,
    boolean entersAll) {
  /**
   * A folder's Makefile and scripts, without those that were seen to do something else.
   *
   * @param isProven whether the last of them was seen to build the work
   */
  private record Scripts(List<Recipe> recipes, boolean isProven) {}

  /** The compilers in or below a folder. */
  List<Work> in(Path folder) throws IOException {
    List<Path> inner = wanted.foldersBelow(folder);
    if (!options.findsBuild()) {
      return inner.isEmpty() || suitsGivenCommands(folder)
          ? List.of(given(sourcesOf(folder), top, options))
          : inEach(inner);
    }
    Scripts scripts = scriptsOf(folder, wanted);
    if (!scripts.recipes().isEmpty()) {
      List<Work> fallbacks = scripts.isProven() ? List.of() : fallbacksOf(folder, inner);
      return List.of(work(folder, scripts.recipes(), fallbacks));
    } else if (!hasWantedLexer(folder)) {
      return inEach(inner);
    }
    List<Work> works = withCourseCommands(folder);
    return works.size() == 1
        ? List.of(work(folder, works.get(0).recipes(), inFullerSrc(folder, inner)))
        : works;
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
    if (scripts.isProven()) {
      return List.of(work(above, scripts.recipes(), List.of()));
    }
    List<Work> own = in(folder);
    return own.size() == 1 && !scripts.recipes().isEmpty()
        ? List.of(work(folder, scripts.recipes(), own))
        : own;
  }

  /**
   * What to build if the folder's script makes nothing. Where the script could be for one of
   * several compilers, there is nothing: a copy that works must not hide the error.
   */
  private List<Work> fallbacksOf(Path folder, List<Path> inner) throws IOException {
    if (compilersForScriptIn(folder) > 1) {
      return inFullerSrc(folder, inner);
    }
    try {
      if (hasWantedLexer(folder)) {
        return withCourseCommands(folder);
      }
      return inner.size() == 1 ? in(inner.get(0)) : List.of();
    } catch (BuildException missingToolOrChoice) {
      return List.of(); // The script may still work.
    }
  }

  private int compilersForScriptIn(Path folder) throws IOException {
    int count = 0;
    for (Path each : wanted.foldersForScriptIn(folder)) {
      count += partsOf(each, new BuildFinder(sourcesOf(each), tools), wanted.possible()).size();
    }
    return count;
  }

  /** A folder may have only a part of the sources, and its {@code src} all of them. */
  private List<Work> inFullerSrc(Path folder, List<Path> inner) throws IOException {
    Path src = folder.resolve("src");
    return hasWantedLexer(folder) && inner.contains(src) && BuildFiles.hasOtherSources(src, folder)
        ? in(src)
        : List.of();
  }

  private boolean hasWantedLexer(Path folder) {
    return wanted.in(folder).stream().anyMatch(BuildFiles::isLexerOrGrammar);
  }

  private List<Work> inEach(List<Path> folders) throws IOException {
    if (folders.size() > 1 && !entersAll) {
      throw severalFolders(folders.stream().map(wanted.top()::relativize));
    }
    List<Work> works = new ArrayList<>();
    for (Path folder : folders) {
      works.addAll(in(folder));
    }
    return works;
  }

  static BuildException severalFolders(Stream<?> names) {
    return new BuildException(
        Obstacle.UNCLEAR,
        "there are several compilers below this folder; go to the one to test, with cd:"
            + names.map(it -> "\n  " + it).collect(joining()));
  }

  private Scripts scriptsOf(Path folder, WantedFiles files) throws IOException {
    List<Recipe> recipes = new ArrayList<>();
    if (!BuildFiles.hasScript(folder)) {
      return new Scripts(recipes, false);
    }
    SourceFolder sources = sourcesOf(folder);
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
        return new Scripts(recipes, true);
      } else if (trial.executables().isEmpty() && !trial.isComplete()) {
        recipes.add(recipe);
      }
    }
    return new Scripts(recipes, false);
  }

  /** The compilers that yacc, lex and cc can make of the folder's best files. */
  private List<Work> withCourseCommands(Path folder) throws IOException {
    SourceFolder sources = sourcesOf(folder);
    BuildFinder finder = new BuildFinder(sources, tools);
    List<Work> works = new ArrayList<>();
    for (Parts parts : finder.likely(partsOf(folder, finder, wanted.best()), wanted.goal())) {
      works.add(workOf(finder, sources, parts, top, false));
    }
    return works;
  }

  /** The pairs of a lexer and a grammar that have one of these files. */
  private static List<Parts> partsOf(Path folder, BuildFinder finder, List<Path> files)
      throws IOException {
    return Goal.prefer(
        finder.allParts(),
        it -> it.files().stream().map(folder::resolve).anyMatch(files::contains));
  }

  static Work workOf(
      BuildFinder finder, SourceFolder sources, Parts parts, Path top, boolean isGiven)
      throws IOException {
    Recipe recipe = recipe(sources, top, finder.commandFor(parts), isGiven);
    return new Work(
        Work.nameOf(sources.path().resolve(parts.toString()), top),
        List.of(recipe.withFiles(parts.files(), List.of())));
  }

  /** The user's own commands, in this folder. */
  static Work given(SourceFolder sources, Path top, CompilerOptions options) throws IOException {
    Recipe recipe = recipe(sources, top, options.buildLine(), true);
    return new Work(Work.nameOf(sources.path(), top), List.of(recipe));
  }

  /** To list a folder reads the start of each of its files, and it may hold hundreds of cases. */
  private SourceFolder sourcesOf(Path folder) throws IOException {
    SourceFolder sources = listed.get(folder);
    if (sources == null) {
      sources = SourceFolder.of(folder);
      listed.put(folder, sources);
    }
    return sources;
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
    return new Work(
        Work.nameOf(folder, top), Stream.concat(recipes.stream(), last.stream()).toList());
  }

  private static Recipe recipe(SourceFolder sources, Path top, String command, boolean isGiven)
      throws IOException {
    boolean needsTop = sources.path().startsWith(top) && sources.looksOutside();
    SourceFolder whole = needsTop ? SourceFolder.of(top) : sources;
    return new Recipe(sources, whole, command, isGiven, List.of(), List.of());
  }
}
