package petit.course.work;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static petit.course.work.BuildFiles.buildStepsIn;
import static petit.course.work.BuildFiles.buildsBelow;
import static petit.course.work.BuildFiles.hasLexer;
import static petit.course.work.BuildFiles.hasScript;
import static petit.course.work.BuildFiles.isBuiltByParent;
import static petit.course.work.BuildFiles.lexersIn;
import static petit.course.work.BuildFiles.mentions;
import static petit.course.work.BuildFiles.scriptsIn;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import petit.course.work.Goal.Fit;
import petit.files.Folders;

/** Decides by names and Makefiles which folders could hold a student's work. */
record WorkFolders(Goal goal, CompilerOptions options) {
  /** The folders that could hold the work. */
  List<Path> in(Path top) throws IOException {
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
    List<Path> all = new ArrayList<>(topMayBuild(top, inner) ? List.of(top) : List.of());
    all.addAll(inner);
    Predicate<Path> isNamed =
        it -> goal.number() > 0 && goal.numberIn(top.relativize(it).toString()) == goal.number();
    Set<Path> left = new LinkedHashSet<>();
    for (Path folder :
        likeliest(goal.narrow(all, it -> top.relativize(it).toString()), top, isNamed)) {
      left.add(folder.equals(top) ? top : builderOf(folder, top));
    }
    // The top's own build says what belongs to it. Only a folder such as meta2 is another choice.
    boolean topDecides = left.contains(top) && (hasScript(top) || !options.findsBuild());
    return left.stream().filter(it -> !topDecides || it.equals(top) || isNamed.test(it)).toList();
  }

  /** The folders that are named after the goal, and those whose lexers have the best names. */
  private List<Path> likeliest(List<Path> choices, Path top, Predicate<Path> isNamed)
      throws IOException {
    Map<Path, Fit> fits = new HashMap<>();
    for (Path folder : choices) {
      fits.put(folder, fitWithParts(folder));
    }
    boolean hasNamed = choices.stream().anyMatch(isNamed);
    Fit best = fits.values().stream().max(naturalOrder()).orElse(Fit.POSSIBLE);
    Fit needed = hasNamed && best == Fit.OTHER_WORK ? Fit.POSSIBLE : best;
    // The top stays if its lexer has a name of the student's own, or if it builds the others.
    boolean topStays =
        hasLexer(top)
            ? lexersIn(top).stream()
                .anyMatch(
                    it -> goal.fitOf(it) == Fit.POSSIBLE && !it.matches("lexer\\.l|petit\\.[ly]"))
            : !hasNamed;
    return choices.stream()
        .filter(it -> isNamed.test(it) || fits.get(it) == needed || (topStays && it.equals(top)))
        .toList();
  }

  /** The folder whose Makefile builds this one. That is the folder itself, if there is no other. */
  private static Path builderOf(Path folder, Path top) throws IOException {
    if (isBuiltByParent(folder)) {
      return requireNonNull(folder.getParent());
    }
    boolean isBuiltByTop =
        !hasScript(folder)
            && !hasLexer(top)
            && mentions(buildStepsIn(top), top.relativize(folder).toString());
    return isBuiltByTop ? top : folder;
  }

  /** The best name among the lexers of a folder, and of the folders that are parts of it. */
  private Fit fitWithParts(Path folder) throws IOException {
    List<Fit> fits = new ArrayList<>(List.of(fitOf(folder)));
    for (Path inner : buildsBelow(folder)) {
      boolean isPart =
          !hasLexer(folder)
              || isBuiltByParent(inner)
              || (!hasScript(folder) && inner.equals(folder.resolve("src")));
      if (isPart && goal.numberIn(folder.relativize(inner).toString()) == 0) {
        fits.add(fitOf(inner));
      }
    }
    return Collections.max(fits);
  }

  Fit fitOf(Path folder) throws IOException {
    return lexersIn(folder).stream().map(goal::fitOf).max(naturalOrder()).orElse(Fit.OTHER_WORK);
  }

  /** A Makefile at the top may build the folders below it, or only a report. */
  private boolean topMayBuild(Path top, List<Path> inner) throws IOException {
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
}
