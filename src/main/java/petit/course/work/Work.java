package petit.course.work;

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
   */
  public record Recipe(SourceFolder sources, SourceFolder whole, String command, boolean isGiven) {}

  /** The folder of the first recipe. */
  public SourceFolder sources() {
    return recipes.get(0).sources();
  }
}
