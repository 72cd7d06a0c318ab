package petit.course.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Why LLVM refused a module, for a student.
 *
 * @param headline the mistake, without its particulars, so that equal mistakes read the same
 * @param advice how to mend it, or the empty string
 * @param listing the function with the mistake, in which the line is marked; or the empty string
 * @param toolMessage LLVM's or the linker's own words
 */
public record IrError(String headline, String advice, String listing, String toolMessage) {
  /** How many lines to show before and after the marked one. */
  private static final int CONTEXT = 12;

  private static final String INVALID = "invalid IR: ";

  private static final Pattern PARSE_ERROR = Pattern.compile(":(\\d{1,9}):\\d+: error: (.*)");
  private static final Pattern UNDEFINED_FUNCTION = Pattern.compile("undefined value '@([\\w.]+)'");
  private static final Pattern LABEL = Pattern.compile("\\s*([\\w.$-]+):.*");

  /** Explains what {@code llc} or {@code clang} printed about that IR. */
  public static IrError explain(String ir, String toolOutput) {
    List<String> lines = ir.lines().toList();
    Matcher error = PARSE_ERROR.matcher(toolOutput);
    boolean hasLine = error.find();
    String words = hasLine ? error.group(2) : verifierMessage(toolOutput);
    int at = hasLine ? Integer.parseInt(error.group(1)) - 1 : quotedLine(lines, toolOutput);
    // LLVM notices a repeated label only by what follows from it.
    int repeated = repeatedLabel(lines);
    if (repeated >= 0 && (!hasLine || repeated <= at)) {
      return new IrError(
          INVALID + "a label is used twice in one function",
          "Give each `if` its own number, and keep that number in a local variable.",
          listing(lines, repeated),
          words);
    }
    Meaning meaning = meaning(words, at >= 0 && at < lines.size() ? lines.get(at) : "", ir);
    return new IrError(INVALID + meaning.summary(), meaning.advice(), listing(lines, at), words);
  }

  /** Explains what the linker printed about a valid module. */
  public static IrError explainLinker(String toolOutput) {
    String advice =
        toolOutput.matches("(?s).*[`'\"]_?main['\"].*")
            ? "The module needs a function `@main`, which calls `@_main`."
            : "The functions of io.c have an underscore, as in `@_read` and `@_write`.";
    String words = toolOutput.replaceAll("(?m)^\\S*(?:ld|collect2|clang)\\S*: ", "");
    return new IrError("the module does not link with io.c", advice, "", words);
  }

  public boolean isFromLinker() {
    return !headline.startsWith(INVALID);
  }

  public List<Detail> details() {
    return Stream.of(
            new Detail("your IR", listing),
            Detail.output("message", toolMessage),
            new Detail("hint", advice))
        .filter(it -> !it.text().isEmpty())
        .toList();
  }

  private record Meaning(String summary, String advice) {}

  private static Meaning meaning(String words, String line, String ir) {
    Matcher undefined = UNDEFINED_FUNCTION.matcher(words);
    String function = undefined.find() ? undefined.group(1) : "";
    String otherName = function.startsWith("_") ? function.substring(1) : "_" + function;
    if (line.contains("%-1")) {
      return new Meaning(
          "`%-1` is used as a temporary",
          "A function of your generator returned -1. It probably has no case for this kind of node.");
    } else if (words.contains("expected instruction opcode") && LABEL.matcher(line).matches()) {
      return new Meaning(
          "a `br` is missing before a label",
          "Every block must end with `br` or `ret`, even if the next block follows it directly.");
    } else if (words.contains("expected instruction opcode") && line.strip().equals("}")) {
      return new Meaning("the last block has no `ret`", "Every block must end with `br` or `ret`.");
    } else if (words.contains("expected to be numbered")) {
      return new Meaning(
          "the temporaries are not numbered in order",
          "In each function, number them %1, %2, ... in the order in which you print them.\n"
              + "A block that has no label takes a number too.");
    } else if (words.contains("redefinition of function 'main'")
        || (!function.isEmpty() && ir.contains(" @" + otherName + "("))) {
      return new Meaning(
          "a function's name lacks its underscore",
          "The function `f` is `@_f` in the IR, both where it is defined and where it is called.");
    } else if (!function.isEmpty()) {
      return new Meaning(
          "a function is called, but never declared",
          "A function of io.c needs a line such as `declare i32 @_read(i32)`.");
    } else if (line.contains(" phi ") || words.startsWith("PHI")) {
      return new Meaning(
          "a `phi` is wrong",
          "A `phi` comes first in its block, and has one entry for each block that jumps there.\n"
              + "A branch that holds another `if` ends in that `if`'s last block, so name that block.");
    }
    return new Meaning(
        words
            .replaceFirst("^'%[^']*'(?: is)?", "a value is")
            .replaceAll(" ?'[%@][^']*'|[%@][\\w.]+", ""),
        "");
  }

  private static String verifierMessage(String toolOutput) {
    String first = toolOutput.lines().findFirst().orElse("");
    return first.replaceFirst(
        "^(?:\\S*(?:llc|clang)\\S*: |(?:fatal )?error: |'?module\\.ll'?: )+", "");
  }

  /** The verifier gives no line number, but it prints the instruction. Returns -1 if not found. */
  private static int quotedLine(List<String> lines, String toolOutput) {
    List<String> plain = lines.stream().map(it -> it.replaceAll(";.*|\\s", "")).toList();
    List<String> quoted = toolOutput.lines().filter(it -> it.startsWith("  ")).limit(2).toList();
    // Of a value and its use, the use comes second.
    int index = toolOutput.contains("dominate") && quoted.size() == 2 ? 1 : 0;
    return quoted.isEmpty() ? -1 : plain.indexOf(quoted.get(index).replaceAll("\\s", ""));
  }

  private static int repeatedLabel(List<String> lines) {
    Set<String> labels = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher label = LABEL.matcher(lines.get(i));
      if (isDefinition(lines.get(i))) {
        labels.clear();
      } else if (label.matches() && !labels.add(label.group(1))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isDefinition(String line) {
    return line.stripLeading().startsWith("define");
  }

  /** The function around a line. Of a long one, only the heading and the lines nearby. */
  private static String listing(List<String> lines, int marked) {
    if (marked < 0 || marked >= lines.size()) {
      return "";
    }
    int first = marked;
    while (first > 0 && !isDefinition(lines.get(first)) && !lines.get(first - 1).startsWith("}")) {
      first--;
    }
    StringBuilder text = new StringBuilder();
    for (int i = first; i < Math.min(lines.size(), marked + CONTEXT); i++) {
      if (i == first || i >= marked - CONTEXT) {
        text.append(i == marked ? "--> " : "    ").append(lines.get(i)).append('\n');
      } else if (i == first + 1) {
        text.append("    ...\n");
      }
      if (i >= marked && lines.get(i).stripTrailing().endsWith("}")) {
        break;
      }
    }
    return text.toString();
  }
}
