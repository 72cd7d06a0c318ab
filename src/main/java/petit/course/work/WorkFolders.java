package petit.course.work;

import static java.util.Comparator.naturalOrder;
import static petit.course.work.BuildFiles.buildStepsIn;
import static petit.course.work.BuildFiles.buildsBelow;
import static petit.course.work.BuildFiles.hasLexer;
import static petit.course.work.BuildFiles.hasRival;
import static petit.course.work.BuildFiles.hasScript;
import static petit.course.work.BuildFiles.isBuiltBy;
import static petit.course.work.BuildFiles.lexersIn;
import static petit.course.work.BuildFiles.mentions;
import static petit.course.work.BuildFiles.runsACompiler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.course.work.Goal.Fit;
import petit.files.Folders;

/**
 * Decides by names and Makefiles which folders could hold a student's work. In doubt it keeps a
 * folder, because a choice is better than a wrong mark.
 */
record WorkFolders(Goal goal, CompilerOptions options, Path top) {
  private static final Pattern PROJECT_NAME = Pattern.compile(Goal.PROJECT_NAME);

  List<Path> find() throws IOException {
    Map<Path, Fit> fits = new LinkedHashMap<>();
    for (Path folder : goal.narrow(all(), this::nameOf)) {
      fits.put(folder, fitWithParts(folder));
    }
    Fit least = leastFit(fits);
    fits.entrySet().removeIf(it -> !isNamed(it.getKey()) && it.getValue().compareTo(least) < 0);
    // The top's own build says what belongs to it, unless a name speaks for another folder.
    Fit ofTop = fits.get(top);
    boolean hasOwnBuild = hasLexer(top) ? runsACompiler(buildStepsIn(top)) : hasScript(top);
    if (ofTop != null && (hasOwnBuild || !options.findsBuild())) {
      fits.entrySet()
          .removeIf(
              it ->
                  !it.getKey().equals(top)
                      && !isNamed(it.getKey())
                      && it.getValue().compareTo(ofTop) <= 0);
    }
    Set<Path> builders = new LinkedHashSet<>();
    for (Path folder : fits.keySet()) {
      builders.add(builderOf(folder));
    }
    return List.copyOf(builders);
  }

  /** Every folder that has something to build. */
  private List<Path> all() throws IOException {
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
    boolean topHasBuild =
        inner.isEmpty() || hasLexer(top) || hasScript(top) || givenCommandsNameAFileOfTop();
    return Stream.concat(topHasBuild ? Stream.of(top) : Stream.empty(), inner.stream()).toList();
  }

  private boolean givenCommandsNameAFileOfTop() throws IOException {
    String commands = options.buildLine() + " " + options.command();
    return Folders.children(top).stream().anyMatch(it -> mentions(commands, it.toFile().getName()));
  }

  private String nameOf(Path path) {
    return top.relativize(path).toString();
  }

  private boolean isNamed(Path folder) {
    return goal.number() > 0 && goal.numberIn(nameOf(folder)) == goal.number();
  }

  /** The fit that a folder needs to stay a choice. It depends on what the others have. */
  private Fit leastFit(Map<Path, Fit> fits) {
    if (fits.containsValue(Fit.THE_PROJECT)) {
      return Fit.POSSIBLE;
    }
    boolean hasBetter =
        fits.entrySet().stream()
            .anyMatch(it -> it.getValue() != Fit.OTHER_WORK || isNamed(it.getKey()));
    return hasBetter ? Fit.LIKE_A_TUTORIAL : Fit.OTHER_WORK;
  }

  /** The folder whose Makefile builds this one. That is the folder itself, if there is no other. */
  private Path builderOf(Path folder) throws IOException {
    for (Path above = folder.getParent();
        above != null && above.startsWith(top);
        above = above.getParent()) {
      if (isBuiltBy(above, folder)) {
        return above;
      }
    }
    return folder;
  }

  /** The best fit among a folder and its parts. */
  private Fit fitWithParts(Path folder) throws IOException {
    List<Fit> fits = new ArrayList<>(List.of(fitOf(folder)));
    for (Path part : partsOf(folder)) {
      // When one stage is tested, a folder such as meta2 is a choice of its own.
      if (goal.number() == 0 || goal.numberIn(folder.relativize(part).toString()) == 0) {
        fits.add(fitWithParts(part));
      }
    }
    // The lexer may have any name, if the Makefile makes the project's executable from it.
    boolean hasSources = hasLexer(folder) || fits.size() > 1;
    return goal.isProject() && hasSources && PROJECT_NAME.matcher(buildStepsIn(folder)).find()
        ? Fit.THE_PROJECT
        : Collections.max(fits);
  }

  /** The folders below this one whose sources its build may use. */
  List<Path> partsOf(Path outer) throws IOException {
    List<Path> below = buildsBelow(outer);
    boolean hasOwnLexer = hasLexer(outer);
    if (hasOwnLexer && !hasScript(outer)) {
      return outer.equals(top)
          ? List.of()
          : below.stream().filter(outer.resolve("src")::equals).toList();
    }
    String steps = buildStepsIn(outer);
    List<Path> mentioned =
        below.stream()
            .filter(it -> mentions(steps, outer.relativize(it).getName(0).toString()))
            .toList();
    boolean namesSources = false;
    List<Path> parts = new ArrayList<>();
    for (Path inner : mentioned) {
      namesSources |= hasLexer(inner);
      boolean isPlainFolder =
          !Goal.isNumbered(outer.relativize(inner).toString()) && !hasRival(outer, inner);
      if (isBuiltBy(outer, inner) || (!hasOwnLexer && (isPlainFolder || hasScript(inner)))) {
        parts.add(inner);
      }
    }
    // A build that names no folder of sources may still find them, as CMake does.
    boolean mayUseAny = !namesSources && (below.size() == 1 || runsACompiler(steps));
    if (!hasOwnLexer && (mayUseAny || !options.findsBuild())) {
      return below;
    }
    return parts;
  }

  /** The best fit among the folder's own lexers and grammars. */
  Fit fitOf(Path folder) throws IOException {
    return lexersIn(folder).stream()
        .map(it -> goal.fitOf(nameOf(folder.resolve(it))))
        .max(naturalOrder())
        .orElse(Fit.OTHER_WORK);
  }
}
