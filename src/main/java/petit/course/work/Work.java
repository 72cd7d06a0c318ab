package petit.course.work;

import java.nio.file.Path;
import java.util.List;

/**
 * One compiler in a student's files, with the ways to build it.
 *
 * @param name its folder, or its lexer if the folder has several; as a path from the top
 * @param recipes to try in turn
 */
public record Work(String name, List<Recipe> recipes) {
  /**
   * A command that may build the compiler.
   *
   * @param whole the folder to copy, which is {@code sources} or one around it
   * @param isGiven whether the user chose the command. Then every step of it has to succeed.
   * @param inputs the compiler's lexer and grammar, as paths from {@code sources}; empty if unknown
   * @param otherExecutables what the command also makes, from other lexers and grammars
   */
  public record Recipe(
      SourceFolder sources,
      SourceFolder whole,
      String command,
      boolean isGiven,
      List<String> inputs,
      List<String> otherExecutables) {
    List<Path> inputPaths() {
      return inputs.stream().map(sources.path()::resolve).toList();
    }

    boolean hasInputIn(Path folder) {
      return inputPaths().stream().anyMatch(it -> folder.equals(it.getParent()));
    }

    Recipe withCommand(String other, boolean isOtherGiven) {
      return new Recipe(sources, whole, other, isOtherGiven, inputs, otherExecutables);
    }

    Recipe withFiles(List<String> used, List<String> ignored) {
      return new Recipe(sources, whole, command, isGiven, used, ignored);
    }
  }

  /** The name of the work in a folder or a file. */
  public static String nameOf(Path path, Path top) {
    return path.equals(top) ? "." : top.relativize(path).toString();
  }

  /** The folder of the first recipe. */
  public SourceFolder sources() {
    return recipes.get(0).sources();
  }

  /** The recipe that tells this compiler from others: the first whose inputs are known, if any. */
  Recipe mainRecipe() {
    return Goal.prefer(recipes, it -> !it.inputs().isEmpty()).get(0);
  }
}
