package petit.course.work;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.BuildFinder.Parts;
import petit.process.Shell;
import petit.process.ToolSearch;

/**
 * Finds the compiler in a student's files. {@code compare}, {@code test} and {@code grade} all use
 * this search, so a student and the teacher test the same thing.
 *
 * <p>It chooses only by evidence: the names of files and folders ({@link WantedFiles}), and what a
 * Makefile is seen to build ({@link TrialBuilds}). If several choices remain, the user has to
 * choose.
 */
public final class WorkFinder {
  private final Goal goal;
  private final CompilerOptions options;
  private final ToolSearch tools;
  private final TrialBuilds trials;
  private final Map<Path, SourceFolder> listed = new HashMap<>();

  WorkFinder(Goal goal, CompilerOptions options, TestHarness harness) {
    this.goal = goal;
    this.options = options;
    this.tools = harness.tools();
    this.trials = new TrialBuilds(options.builder(harness));
  }

  public CompilerOptions options() {
    return options;
  }

  /**
   * The work of a student who stands in a folder.
   *
   * @param named the lexer or grammar that the student has named, or none
   * @param notes is told of the other compilers below the folder
   * @throws BuildException if there is none, or the student has to choose
   */
  public Work around(Path here, List<String> named, Consumer<String> notes) throws IOException {
    Path parent = here.resolve("..").normalize();
    Path repository = SourceFolder.repositoryOf(parent);
    // A build may use files above its folder, but only those of the same repository are copied.
    Path top = repository == null ? here : parent;
    if (!named.isEmpty()) {
      return theOnly(madeOf(named, here, top));
    } else if (!options.buildLine().isEmpty()) {
      return FolderSearch.given(SourceFolder.of(here), top, options);
    }
    WantedFiles wanted = WantedFiles.below(here, goal);
    FolderSearch search = search(top, wanted, false);
    Work work = theOnly(search.from(here, requireNonNullElse(repository, parent)));
    String others =
        wanted.possibleFoldersIn(here).stream()
            .filter(it -> !it.equals(here) && !work.mainRecipe().hasInputIn(it))
            .map(it -> here.relativize(it).toString())
            .collect(joining(", "));
    if (!others.isEmpty()) {
      notes.accept("to test another compiler, go to its folder: " + others);
    }
    return work;
  }

  private List<Work> madeOf(List<String> named, Path here, Path top) throws IOException {
    for (String file : named) {
      if (!Files.isRegularFile(here.resolve(file))) {
        throw new NoSuchFileException(file);
      }
    }
    Path folder = requireNonNull(here.resolve(named.get(0)).normalize().getParent());
    SourceFolder sources = SourceFolder.of(folder);
    BuildFinder finder = new BuildFinder(sources, tools);
    List<String> files = named.stream().map(it -> new File(it).getName()).toList();
    List<Work> works = new ArrayList<>();
    for (Parts parts : finder.likely(finder.partsWith(files), goal)) {
      works.add(FolderSearch.workOf(finder, sources, parts, top, true));
    }
    return works;
  }

  /** What a student gets in the top folder of a submission, or has to choose among. */
  public List<Work> below(Path top) throws IOException {
    return search(top, WantedFiles.below(top, goal), true).in(top);
  }

  /** The same for one folder of a submission. */
  public List<Work> from(Path folder, Path top) throws IOException {
    return options.findsBuild()
        ? search(top, WantedFiles.below(folder, goal), true).from(folder, top)
        : List.of(FolderSearch.given(SourceFolder.of(folder), top, options));
  }

  /** The compilers that {@link #below} passes over, though their names do not rule them out. */
  public List<Work> rivals(Path top, List<Work> found) throws IOException {
    WantedFiles wanted = WantedFiles.below(top, goal);
    List<Work> all = new ArrayList<>(found);
    for (Path file : wanted.possible()) {
      if (all.stream().noneMatch(it -> it.mainRecipe().inputPaths().contains(file))) {
        FolderSearch search = search(top, wanted.only(List.of(file)), true);
        for (Work work : search.from(WantedFiles.folderOf(file), top)) {
          if (all.stream().noneMatch(it -> it.mainRecipe().equals(work.mainRecipe()))) {
            boolean isTaken = all.stream().anyMatch(it -> it.name().equals(work.name()));
            all.add(isTaken ? new Work(Work.nameOf(file, top), work.recipes()) : work);
          }
        }
      }
    }
    return all.subList(found.size(), all.size());
  }

  /** The folders whose sources could be the work, by their names alone. */
  public List<Path> folders(Path top) throws IOException {
    List<Path> folders = WantedFiles.below(top, goal).folders();
    return folders.contains(top) ? List.of(top) : folders;
  }

  private FolderSearch search(Path top, WantedFiles wanted, boolean entersAll) {
    return new FolderSearch(options, tools, trials, listed, top, wanted, entersAll);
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
      throw FolderSearch.severalFolders(works.stream().map(Work::name));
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
