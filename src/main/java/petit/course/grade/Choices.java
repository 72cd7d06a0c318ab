package petit.course.grade;

import petit.course.work.CompilerOptions;
import petit.options.Option;
import petit.process.Shell;

/**
 * The values of {@code --build}, {@code --compiler} and {@code --folder}, for the class or for one
 * submission. An empty one was not given.
 */
public record Choices(String build, String compiler, String folder) {
  static final Choices NONE = new Choices("", "", "");

  /** These choices, and the others where these are empty. */
  Choices or(Choices others) {
    return new Choices(
        build.isEmpty() ? others.build : build,
        compiler.isEmpty() ? others.compiler : compiler,
        folder.isEmpty() ? others.folder : folder);
  }

  /** Only the commands that differ from the usual ones, and the folder. */
  Choices except(Choices usual) {
    return new Choices(
        build.equals(usual.build) ? "" : build,
        compiler.equals(usual.compiler) ? "" : compiler,
        folder);
  }

  CompilerOptions applyTo(CompilerOptions options) {
    return new CompilerOptions(
        compiler,
        build.isEmpty() ? null : build,
        options.limit(),
        options.buildLimit(),
        options.jobs());
  }

  /** The options as they would be typed. */
  String typed() {
    return (typed(Option.BUILD, build)
            + typed(Option.COMPILER, compiler)
            + typed(Option.FOLDER, folder))
        .strip();
  }

  private static String typed(Option option, String value) {
    return value.isEmpty() ? "" : " " + option + " " + Shell.quote(value);
  }
}
