package petit.course.work;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.function.BinaryOperator.maxBy;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import petit.course.work.Goal.Fit;
import petit.course.work.TrialBuilds.Executable;

/**
 * The lexers and grammars whose names suit a goal. A Makefile or script that has no lexer stands
 * for itself. Nothing is built to find them.
 *
 * @param best the files to build
 * @param acceptable these are also right if the student's own Makefile builds them
 * @param possible the best files, and then all whose names do not show that they are other work
 */
record WantedFiles(
    Goal goal, Path top, List<Path> best, List<Path> acceptable, List<Path> possible) {
  static WantedFiles below(Path top, Goal goal) throws IOException {
    List<Path> all = BuildFiles.signsOfWork(top);
    Function<Path, Fit> fit = file -> goal.fitOf(top.relativize(file).toString());
    Function<Path, String> folder = file -> top.relativize(folderOf(file)).toString();
    Map<String, Fit> bestInFolder = all.stream().collect(toMap(folder, fit, maxBy(naturalOrder())));
    Fit lowest = all.stream().map(fit).max(naturalOrder()).orElse(Fit.OTHER_WORK).lowestChoice();
    List<Path> acceptable =
        all.stream()
            .filter(it -> fit.apply(it) == bestInFolder.get(folder.apply(it)))
            .filter(it -> fit.apply(it).compareTo(lowest) >= 0)
            .toList();
    List<Path> best = goal.narrow(acceptable, folder);
    // If even the best files look like other work, the names rule out nothing.
    boolean namesHelp =
        best.stream()
            .anyMatch(
                it ->
                    fit.apply(it).compareTo(Fit.DOUBTFUL) >= 0 && !goal.rulesOut(folder.apply(it)));
    List<Path> notOtherWork =
        all.stream().filter(it -> !namesHelp || fit.apply(it) != Fit.OTHER_WORK).toList();
    Stream<Path> possible =
        Stream.concat(best.stream(), goal.withoutOtherNumbers(notOtherWork, best, folder).stream());
    return new WantedFiles(goal, top, best, acceptable, possible.distinct().toList());
  }

  /** Wants these files, and accepts no others. */
  WantedFiles only(List<Path> files) {
    return new WantedFiles(goal, top, files, List.of(), files);
  }

  /** The folders in or below this one that have a possible lexer or grammar. */
  List<Path> possibleFoldersIn(Path folder) {
    return lexerFoldersIn(folder, possible.stream());
  }

  /** The same, and those that would be accepted if a script in this folder built them. */
  List<Path> foldersForScriptIn(Path folder) {
    Stream<Path> accepted = acceptable.stream().filter(it -> !isRuledOut(folderOf(it)));
    return lexerFoldersIn(folder, Stream.concat(possible.stream(), accepted));
  }

  private static List<Path> lexerFoldersIn(Path folder, Stream<Path> files) {
    return files
        .filter(it -> it.startsWith(folder) && BuildFiles.isLexerOrGrammar(it))
        .map(WantedFiles::folderOf)
        .distinct()
        .toList();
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

  static Path folderOf(Path file) {
    return requireNonNull(file.getParent());
  }
}
