package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.course.work.Work.Recipe;

/**
 * Finds out which lexers and grammars a Makefile or a script really builds.
 *
 * <p>In a copy of the folder, each lexer and grammar gets a C string of its own, called a tag.
 * After the build, the tags in an executable show what it was made from. The copy is then deleted,
 * so the compiler that petitc tests never has a tag.
 */
final class TrialBuilds {
  private static final int MAX_EXECUTABLE_BYTES = 64 << 20;

  /** lex and yacc both copy such a block to their C file. */
  private static final String TAG_BLOCK =
      "%%{\n__attribute__((used)) static const char petitc_tag_%d[] = \"%s\";\n%%}\n";

  /**
   * An executable that a trial made.
   *
   * @param inputs the lexers and grammars in it, as paths from the folder of the build
   */
  record Executable(String command, List<String> inputs) {}

  /**
   * What a trial showed.
   *
   * @param isComplete whether the build ran to its end with no error. If it still made nothing, it
   *     is for something else, such as packing the sources.
   */
  record Trial(List<Executable> executables, boolean isComplete) {
    /** The build failed, or was not run. */
    static final Trial NO_EVIDENCE = new Trial(List.of(), false);
  }

  private final Builder builder;
  private final Map<Recipe, Trial> done = new HashMap<>();

  TrialBuilds(Builder builder) {
    this.builder = builder;
  }

  /** Runs the recipe, unless there is only one compiler that it could build. */
  Trial of(Recipe recipe) throws IOException {
    List<String> files = recipe.sources().named(BuildFiles.LEXER_OR_GRAMMAR);
    if (isOneCompiler(files)) {
      return Trial.NO_EVIDENCE;
    }
    Trial trial = done.get(recipe);
    if (trial == null) {
      trial = run(recipe, files);
      done.put(recipe, trial);
    }
    return trial;
  }

  /** True for at most one lexer and one grammar, in the same folder. */
  private static boolean isOneCompiler(List<String> files) {
    long grammars = files.stream().filter(it -> it.matches(".*\\.[yY]")).count();
    return grammars <= 1
        && files.size() - grammars <= 1
        && files.stream().map(it -> Path.of(it).getParent()).distinct().count() <= 1;
  }

  private Trial run(Recipe recipe, List<String> files) throws IOException {
    Build build;
    try {
      build = builder.attempt(recipe, List.of(), copy -> addTags(copy, recipe.sources(), files));
    } catch (BuildException | FileSystemException e) {
      return Trial.NO_EVIDENCE; // The real build will report the error.
    }
    try {
      List<Executable> executables = new ArrayList<>();
      for (Path file : Builder.executablesIn(build.folder())) {
        String command = Builder.commandFor(file, build.folder());
        executables.add(new Executable(command, tagged(file, files)));
      }
      // A script that goes on after an error can end with status 0.
      return new Trial(executables, !Builder.hasCompileError(build.log()));
    } finally {
      build.delete();
    }
  }

  private void addTags(Path copy, SourceFolder sources, List<String> files) throws IOException {
    for (int i = 0; i < files.size(); i++) {
      String text = TAG_BLOCK.formatted(i, tag(i)) + sources.text(files.get(i));
      builder.harness().workspace().write(copy.resolve(files.get(i)), text.getBytes(ISO_8859_1));
    }
  }

  /** The files whose tags are in the executable. */
  private static List<String> tagged(Path executable, List<String> files) throws IOException {
    try (InputStream in = Files.newInputStream(executable)) {
      String bytes = new String(in.readNBytes(MAX_EXECUTABLE_BYTES), ISO_8859_1);
      return files.stream().filter(it -> bytes.contains(tag(files.indexOf(it)))).toList();
    }
  }

  private static String tag(int number) {
    return "(petitc tag " + number + ")";
  }
}
