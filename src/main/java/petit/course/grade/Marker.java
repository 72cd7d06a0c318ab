package petit.course.grade;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.WorkingCopy;
import petit.course.work.SourceFolder;

/**
 * Finds the folder or archive that holds the work in a submission, and has it marked. If there are
 * several, it takes the best.
 */
record Marker(FolderMarker folders) {
  private static final int NAMES_SHOWN = 3;
  private static final String LOOSE_FILES = "the loose files";

  Mark mark(WorkingCopy copy) throws IOException {
    Mark mark = markTree(copy.top());
    if (mark.score() == 100 || (mark.isGraded() && !folders.options().findsBuild())) {
      return mark;
    }
    Map<String, Path> archives;
    try {
      archives = copy.openArchives();
    } catch (IOException e) {
      return mark.isGraded() || hasBuilds(copy.top())
          ? mark
          : Mark.zero(GradingStatus.BAD_ARCHIVE, Printable.lines("refused: " + e.getMessage()));
    }
    List<String> withSource = new ArrayList<>();
    for (Map.Entry<String, Path> archive : archives.entrySet()) {
      if (!folders.options().findsBuild() || hasBuilds(archive.getValue())) {
        withSource.add(archive.getKey());
      }
    }
    if (withSource.isEmpty()) {
      return mark;
    }
    List<String> names = new ArrayList<>(hasBuilds(copy.top()) ? List.of(LOOSE_FILES) : List.of());
    names.addAll(preferNamed("archive", withSource));
    return new Candidates("work", names)
        .best(
            name -> name.equals(LOOSE_FILES) ? mark : markTree(requireNonNull(archives.get(name))),
            folders.notes());
  }

  private static boolean hasBuilds(Path top) throws IOException {
    return SourceFolder.hasBuild(top) || !SourceFolder.buildsBelow(top).isEmpty();
  }

  /** Marks the top folder, or the folders below it that have something to build. */
  private Mark markTree(Path top) throws IOException {
    List<String> below = foldersBelow(top);
    boolean hasBuild = SourceFolder.hasBuild(top);
    if (folders.options().findsBuild() && !below.isEmpty() && !hasBuild) {
      return bestOf(top, below);
    }
    boolean hasLexer = !SourceFolder.of(top).named("[^/]*\\.(?i:l|lex|y)").isEmpty();
    if (folders.options().findsBuild() && hasLexer && !below.isEmpty()) {
      return bestOf(top, Stream.concat(Stream.of("."), below.stream()).toList());
    }
    // A Makefile at the top may be for the folders below it, or only for a report.
    Mark mark = folders.markFolder(top, ".");
    if (mark.isGraded() || hasLexer || below.isEmpty()) {
      return mark;
    }
    Mark other = bestOf(top, below);
    if (other.isGraded() && hasBuild) {
      folders.notes().accept("passed over the build in the top folder: " + mark.reason());
    }
    return other.isGraded() || !hasBuild ? other : mark;
  }

  private Mark bestOf(Path top, List<String> names) throws IOException {
    return new Candidates("folder", preferNamed("folder", names))
        .best(name -> folders.markFolder(top, name), folders.notes());
  }

  /** In the course's repository, the later tutorials' folders are inside that of the first ones. */
  private List<String> foldersBelow(Path top) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path outer : SourceFolder.buildsBelow(top)) {
      names.add(top.relativize(outer).toString());
      for (Path inner : SourceFolder.buildsBelow(outer)) {
        if (folders.assessment().isNamedBy(outer.relativize(inner).toString())) {
          names.add(top.relativize(inner).toString());
        }
      }
    }
    return names;
  }

  /**
   * Keeps only the choices that are named after the assessment, if there are any. The folder of a
   * later tutorial may hold the course's own answer to this one.
   */
  private List<String> preferNamed(String kind, List<String> choices) {
    List<String> named =
        choices.stream()
            .filter(it -> it.equals(".") || folders.assessment().isNamedBy(it))
            .toList();
    if (named.size() == choices.size() || named.stream().allMatch("."::equals)) {
      return choices;
    }
    List<String> others = choices.stream().filter(it -> !named.contains(it)).toList();
    String rest =
        others.size() > NAMES_SHOWN
            ? "the " + others.size() + " others"
            : String.join(", ", others);
    String note =
        "chose the %s by its name: %s, and not %s"
            .formatted(kind, String.join(" or ", named), rest);
    folders.notes().accept(note);
    return named;
  }
}
