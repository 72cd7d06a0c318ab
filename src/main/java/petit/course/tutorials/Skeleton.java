package petit.course.tutorials;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import petit.course.work.BuildWarnings;
import petit.course.work.SourceFolder;

/** The course's skeletons for tutorials 5 and 6 leave out files that the student wrote earlier. */
public final class Skeleton {
  private static final List<String> FROM_EARLIER =
      List.of("petit.l", "petit.y", "ast.h", "ast.c", "semantics.h", "semantics.c");

  private Skeleton() {}

  /**
   * After a build has failed with that log: a paragraph about what is missing, or the empty string.
   */
  public static String advice(SourceFolder folder, String log) throws IOException {
    int tutorial =
        folder.sources().contains("codegen.c")
            ? 6
            : folder.sources().contains("semantics.c") ? 5 : 0;
    StringBuilder text = new StringBuilder();
    for (String file : folder.named(SourceFolder.MAKEFILE + "|[^/]*\\.(?:l|y|c|h|sh)")) {
      text.append(folder.text(file));
    }
    List<String> missing =
        FROM_EARLIER.stream()
            .filter(it -> !folder.sources().contains(it) && text.indexOf(it) >= 0)
            .toList();
    if (tutorial == 0 || missing.isEmpty()) {
      return undefinedFunctions(folder, log);
    }
    return """


        This folder lacks %s. The skeleton of tutorial %s is not complete:
        copy what is missing from your solution to tutorial %s.\
        """
            .formatted(String.join(", ", missing), tutorial, tutorial - 1)
        + (tutorial == 6
            ? "\nExercise 6.1 needs none of that. Check it with `petitc compare factorial.ll`."
            : "");
  }

  /** A skeleton's ast.h may declare more functions than the student's own ast.c has. */
  private static String undefinedFunctions(SourceFolder folder, String log) throws IOException {
    String header = folder.sources().contains("ast.h") ? folder.text("ast.h") : "";
    List<String> names =
        BuildWarnings.undefinedSymbols(log).stream()
            .distinct()
            .filter(it -> header.matches("(?s).*\\b" + Pattern.quote(it) + "\\s*\\(.*"))
            .toList();
    return names.isEmpty()
        ? ""
        : "\n\nast.h declares these functions, but no file of the build defines them: "
            + String.join(", ", names);
  }
}
