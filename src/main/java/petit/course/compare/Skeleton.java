package petit.course.compare;

import java.io.IOException;
import java.util.List;
import petit.course.build.SourceFolder;

/** The course's skeletons for tutorials 5 and 6 leave out files that the student wrote earlier. */
public final class Skeleton {
  private static final List<String> FROM_EARLIER =
      List.of("petit.l", "petit.y", "ast.h", "ast.c", "semantics.h", "semantics.c");

  private Skeleton() {}

  /**
   * A paragraph about the files that the folder's own files name but it lacks, or the empty string.
   */
  public static String missingFiles(SourceFolder folder) throws IOException {
    int tutorial =
        folder.sources().contains("codegen.c")
            ? 6
            : folder.sources().contains("semantics.c") ? 5 : 0;
    StringBuilder text = new StringBuilder();
    for (String file : folder.named("(?:GNUm|[Mm])akefile|[^/]*\\.(?:l|y|c|h|sh)")) {
      text.append(folder.text(file));
    }
    List<String> missing =
        FROM_EARLIER.stream()
            .filter(it -> !folder.sources().contains(it) && text.indexOf(it) >= 0)
            .toList();
    return tutorial == 0 || missing.isEmpty()
        ? ""
        : "\n\nThis folder lacks "
            + String.join(" and ", missing)
            + ", which its files name. The skeleton of tutorial "
            + tutorial
            + " is not complete:\ncopy what is missing from your solution to tutorial "
            + (tutorial - 1)
            + ".";
  }
}
