package petit.course.tutorials.answer;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Problem;

/**
 * The tree in a compiler's output. It may be indented, and stand among other lines.
 *
 * @param slip how its notation differs from the tutorial's, or null
 * @param otherLines the rest of the output
 */
public record PrintedTree(List<TreeLine> nodes, @Nullable Problem slip, String otherLines) {
  /**
   * A node.
   *
   * @param name such as {@code Natural}
   * @param token its text, or the empty string
   * @param type {@code integer}, {@code double}, or the empty string
   */
  public record TreeLine(int depth, String name, String token, String type) {
    String label() {
      return token.isEmpty() ? name : name + "(" + token + ")";
    }

    boolean isKnown() {
      return NAMES.containsKey(name);
    }

    boolean isOperator() {
      return name.matches("Add|Sub|Mul|Div");
    }

    String show(String shownType) {
      return "__".repeat(depth) + label() + (shownType.isEmpty() ? "" : " - " + shownType) + "\n";
    }
  }

  /** The tutorial's name for each node, and other names that can only mean the same. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          entry("Program", ""),
          entry("Function", "Func?|FunctionDecl\\w*"),
          entry("Parameters", "Params|Param(eter)?_?List"),
          entry("Parameter", "Param"),
          entry("Arguments", "Args|Arg(ument)?_?List"),
          entry("Integer", "Int"),
          entry("Double", ""),
          entry("Identifier", "Id|Ident|Name"),
          entry("Natural", "Nat|Num|Number|IntLit"),
          entry("Decimal", "Dec|Real|RealLit"),
          entry("Call", "Func(tion)?_?Call"),
          entry("If", "If_?(Then_?)?Else|Conditional"),
          entry("Add", "Plus|Sum|Addition"),
          entry("Sub", "Minus|Subtract(ion)?"),
          entry("Mul", "Times|Mult|Multiply|Multiplication"),
          entry("Div", "Divide|Division"));

  private static final Pattern ROOT = Pattern.compile("(\\W*?|[\\s_]*)(?i:program)(?![A-Za-z]).*");

  /** A root with another name. */
  private static final Pattern WORD = Pattern.compile("\\s*\\p{L}[\\p{L}\\w ]*(?: - \\w+)?");

  private static final Pattern FUNCTION =
      Pattern.compile("(?i)[\\W_]*fun\\p{L}*(?: - \\w+)?|.*function.*");

  private static final Pattern FIRST_CHILD = Pattern.compile("\\s*_+Function(?:[(:].*| - .*)?");

  /** The start of a tree that has no indentation. */
  private static final Pattern FLAT_START =
      Pattern.compile("(?i)program\\b.*\nfunction\\b.*\n_*identifier\\b.*");

  private static final Pattern INDENT = Pattern.compile("[\\W_]*");
  private static final Pattern NAME = Pattern.compile("(\\p{L}[\\p{L}\\w]*|\\(null\\))(.*)");
  private static final Pattern TOKEN =
      Pattern.compile("\\(([^)]*)\\)?|\\s*[(\\[:= ]\\s*['\"]?([\\w.]+)['\"]?\\s*[)\\]]?");
  private static final Pattern INTEGER =
      Pattern.compile("(?i)(?<![a-z])(?:int(?:eger|eiro)?|i32)(?![a-z])");
  private static final Pattern DOUBLE =
      Pattern.compile("(?i)(?<![a-z])(?:double|real|float)(?![a-z])");

  /** A line of a tree in the tutorial's notation, wherever it stands. */
  private static final Pattern LONE_NODE =
      Pattern.compile("\\s*(?:_+[A-Za-z(\\d].*(?<!__)|Program(?: - .*)?)");

  public static boolean isNode(String line) {
    return LONE_NODE.matcher(line).matches();
  }

  /** The root and its first child show how the tree is indented. */
  public static PrintedTree in(List<String> lines) {
    Pattern rootName = lines.stream().anyMatch(ROOT.asMatchPredicate()) ? ROOT : WORD;
    // A banner or a symbol table may also start with "Program", so the surest sign comes first.
    List<IntPredicate> signsOfRoot =
        List.of(
            at ->
                hasChild(lines, at)
                    && FIRST_CHILD.matcher(lines.get(at + 1)).matches()
                    && (ROOT.matcher(lines.get(at)).matches()
                        || WORD.matcher(lines.get(at)).matches()),
            at ->
                hasChild(lines, at)
                    && rootName.matcher(lines.get(at)).matches()
                    && (indentOf(lines.get(at + 1)).endsWith("_")
                        || FUNCTION.matcher(lines.get(at + 1)).matches()),
            at ->
                at + 2 < lines.size()
                    && FLAT_START.matcher(String.join("\n", lines.subList(at, at + 3))).matches());
    int root =
        signsOfRoot.stream()
            .flatMapToInt(sign -> IntStream.range(0, lines.size() - 1).filter(sign).limit(1))
            .findFirst()
            .orElse(-1);
    if (root < 0 || !hasChild(lines, root)) {
      return new TreeReader("", "__").read(lines, root);
    }
    String margin = indentOf(lines.get(root));
    return new TreeReader(margin, indentOf(lines.get(root + 1)).substring(margin.length()))
        .read(lines, root);
  }

  private static boolean hasChild(List<String> lines, int parent) {
    String margin = indentOf(lines.get(parent));
    String below = indentOf(lines.get(parent + 1));
    return below.length() > margin.length() && below.startsWith(margin);
  }

  /** The tutorial's name for a node, or the given name if it is not known. */
  private static String tutorialName(String given) {
    return NAMES.containsKey(given)
        ? given
        : NAMES.keySet().stream()
            .filter(it -> given.matches("(?i)" + it + "|" + NAMES.get(it)))
            .findAny()
            .orElse(given);
  }

  private static String indentOf(String line) {
    Matcher indent = INDENT.matcher(line.replace("(null)", "null"));
    return indent.lookingAt() ? indent.group() : "";
  }

  /** Reads the lines of one tree, and remembers the first slip. */
  private static final class TreeReader {
    private final String margin;
    private final String step;
    private @Nullable Problem slip;

    TreeReader(String margin, String step) {
      this.margin = margin;
      this.step = step;
    }

    /** {@code root} is the index of the root's line, or -1 if there is none. */
    PrintedTree read(List<String> lines, int root) {
      List<TreeLine> nodes = new ArrayList<>();
      StringBuilder others = new StringBuilder();
      boolean underscores = step.contains("_");
      boolean isFlat = root >= 0 && indentOf(lines.get(root + 1)).isEmpty();
      noteSlip(!step.equals("__"), Problem.INDENT_NOTATION);
      noteSlip(!margin.isBlank(), Problem.ROOT_INDENTED);
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        String indent = indentOf(line);
        Matcher node = NAME.matcher(line.substring(indent.length()));
        boolean lacksIndent =
            isFlat && node.matches() && NAMES.containsKey(tutorialName(node.group(1)));
        // With any other indent, a symbol table could pass for a part of the tree.
        boolean inTree =
            underscores
                ? isNode(line) || lacksIndent
                : i == root + nodes.size() && indent.startsWith(margin + step);
        if ((i == root || (inTree && i > root)) && node.matches()) {
          int depth = Math.max(0, indent.length() - margin.length()) / step.length();
          nodes.add(node(depth, node.group(1), node.group(2)));
        } else {
          others.append(line).append('\n');
        }
      }
      return new PrintedTree(nodes, slip, others.toString());
    }

    private TreeLine node(int depth, String given, String after) {
      String name = tutorialName(given);
      noteSlip(!name.equals(given), Problem.NODE_SPELLING);
      String token = "";
      String rest = after;
      Matcher text = TOKEN.matcher(after);
      boolean hasToken = name.matches("Identifier|Natural|Decimal") || !NAMES.containsKey(name);
      if (hasToken && text.lookingAt() && (NAMES.containsKey(name) || text.group(1) != null)) {
        token = requireNonNullElse(text.group(1), text.group(2));
        rest = after.substring(text.end());
        noteSlip(!after.startsWith("(" + token + ")"), Problem.NODE_NOTATION);
      } else {
        noteSlip(after.matches("\\((?:\\(?null\\)?|[-+*/]|if)?\\).*"), Problem.NEEDLESS_TOKEN);
      }
      String type =
          DOUBLE.matcher(rest).find() ? "double" : INTEGER.matcher(rest).find() ? "integer" : "";
      return new TreeLine(depth, name, token, type);
    }

    private void noteSlip(boolean happened, Problem problem) {
      slip = happened && slip == null ? problem : slip;
    }
  }

  public boolean hasTypes() {
    return nodes.stream().anyMatch(it -> it.name.equals("Natural") && !it.type.isEmpty());
  }
}
