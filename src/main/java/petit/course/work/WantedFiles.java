package petit.course.work;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import petit.course.work.Goal.Fit;
import petit.course.work.TrialBuilds.Executable;

/**
 * The lexers and grammars whose names suit a goal. A Makefile or script that has no lexer stands
 * for itself. Nothing is built to find them.
 *
 * @param best the files to build
 * @param acceptable these are also right if the student's own Makefile builds them
 */
record WantedFiles(Goal goal, Path top, List<Path> best, List<Path> acceptable) {
  static WantedFiles below(Path top, Goal goal) throws IOException {
    List<Path> all = BuildFiles.signsOfWork(top);
    Map<Path, Fit> bestInFolder = new HashMap<>();
    for (Path file : all) {
      bestInFolder.merge(
          folderOf(file), fit(file, top, goal), (a, b) -> Collections.max(List.of(a, b)));
    }
    Fit least = bestInFolder.values().stream().max(naturalOrder()).orElse(Fit.OTHER_WORK).rival();
    List<Path> suitable =
        all.stream()
            .filter(it -> fit(it, top, goal) == bestInFolder.get(folderOf(it)))
            .filter(it -> fit(it, top, goal).compareTo(least) >= 0)
            .toList();
    return new WantedFiles(goal, top, goal.narrow(suitable, it -> folderName(it, top)), suitable);
  }

  /** The best files, and then each file whose name does not show that it is other work. */
  List<Path> possible() throws IOException {
    List<Path> others =
        BuildFiles.signsOfWork(top).stream()
            .filter(it -> fit(it, top, goal) != Fit.OTHER_WORK)
            .toList();
    return Stream.concat(
            best.stream(), goal.withoutOtherNumbers(others, it -> folderName(it, top)).stream())
        .distinct()
        .toList();
  }

  /** Wants these files, and accepts no others. */
  WantedFiles only(List<Path> files) {
    return new WantedFiles(goal, top, files, List.of());
  }

  /** The folders that have the best files. */
  List<Path> folders() {
    return best.stream().map(WantedFiles::folderOf).distinct().toList();
  }

  /** The best files that lie directly in a folder. */
  List<Path> in(Path folder) {
    return best.stream().filter(it -> folderOf(it).equals(folder)).toList();
  }

  /** The nearest folders below this one that have something to build, and lead to a best file. */
  List<Path> foldersBelow(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path inner : BuildFiles.buildsBelow(folder)) {
      List<Path> files = best.stream().filter(it -> it.startsWith(inner)).toList();
      // One tutorial's folder may hold the next one's. Its own build is then of no interest.
      if (isRuledOut(inner) && files.stream().noneMatch(it -> isRuledOut(folderOf(it)))) {
        found.addAll(foldersBelow(inner));
      } else if (!files.isEmpty()) {
        found.add(inner);
      }
    }
    return found;
  }

  private boolean isRuledOut(Path folder) {
    return goal.rulesOut(top.relativize(folder).toString());
  }

  /** Of the executables that a build in this folder makes, those that could be the work. */
  List<Executable> among(List<Executable> made, Path folder) {
    List<Executable> fromBest = made.stream().filter(it -> uses(it, folder, best)).toList();
    if (!fromBest.isEmpty() || acceptable.isEmpty()) {
      return fromBest;
    } else if (made.stream().allMatch(it -> it.inputs().isEmpty())) {
      return made; // The compiler may be written without lex and yacc.
    }
    List<Executable> accepted = new ArrayList<>();
    for (Executable executable : made) {
      // A lexer may have any name, if the build makes the project's executable from it.
      boolean hasProjectsName =
          goal.isProject() && executable.command().matches(".*/" + Goal.PROJECT_NAME + "'?");
      boolean isForAnother =
          executable.inputs().stream().anyMatch(it -> isRuledOut(folderOf(folder.resolve(it))));
      if (!isForAnother && (hasProjectsName || uses(executable, folder, acceptable))) {
        accepted.add(executable);
      }
    }
    return accepted;
  }

  private static boolean uses(Executable executable, Path folder, List<Path> files) {
    return executable.inputs().stream().map(folder::resolve).anyMatch(files::contains);
  }

  private static Fit fit(Path file, Path top, Goal goal) {
    return goal.fitOf(top.relativize(file).toString());
  }

  private static String folderName(Path file, Path top) {
    return top.relativize(folderOf(file)).toString();
  }

  static Path folderOf(Path file) {
    return requireNonNull(file.getParent());
  }
}
