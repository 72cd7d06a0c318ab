package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the warnings of flex, bison and the C compiler that are about a student's own lines. */
public final class BuildWarnings {
  private static final int MOST = 6;

  /** flex writes a comma after "warning", and bison gives a range of columns. */
  private static final Pattern WARNING =
      Pattern.compile("(?m)^(?:\\./)?([^:\\n]+):(\\d{1,8})[\\d.:-]*: warning[,:] (.*)$");

  /** These are about style. The skeletons cause some of them. */
  private static final Pattern STYLE =
      Pattern.compile(
          "\\[-W(?:unused-(?:var|func|param|label)|yacc|deprecated|sign-compare|comment|write-strings|strict-proto)");

  /** In the words of GNU's linker or LLVM's, and then in those of Apple's. */
  private static final Pattern UNDEFINED_SYMBOL =
      Pattern.compile(
          "undefined (?:reference to [`']|symbol: )([\\w.]+)|\"_([\\w.]+)\", referenced from");

  private BuildWarnings() {}

  /** The names that a linker has not found. */
  public static List<String> undefinedSymbols(String log) {
    return UNDEFINED_SYMBOL
        .matcher(log)
        .results()
        .map(it -> requireNonNullElse(it.group(1), it.group(2)))
        .toList();
  }

  /** Each warning, followed by the line of source that it is about. */
  static List<String> in(String log, SourceFolder sources) throws IOException {
    Set<String> warnings = new LinkedHashSet<>();
    for (Matcher found = WARNING.matcher(log); warnings.size() < MOST && found.find(); ) {
      String file = found.group(1);
      if (sources.sources().contains(file) && !STYLE.matcher(found.group(3)).find()) {
        int line = Integer.parseInt(found.group(2));
        String text = new String(sources.text(file).getBytes(ISO_8859_1), UTF_8);
        warnings.add(
            SourcePlace.in(text, file, line, "").with(found.group(3).replaceFirst(" \\[-W.*", "")));
      }
    }
    return List.copyOf(warnings);
  }
}
