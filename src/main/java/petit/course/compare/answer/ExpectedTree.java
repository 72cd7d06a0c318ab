package petit.course.compare.answer;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Fault.FaultKind;

/**
 * Tutorials 4 and 5 expect the syntax tree. It may have any constant indentation, and other lines
 * may be printed around it.
 *
 * <p>The types of leaves, and of operators on leaves, must be shown as in {@code example}. The
 * course gives no type rule for a call or an {@code if}. So those nodes, and operators on them, may
 * have no type.
 */
public record ExpectedTree(String example) implements Expectation {
  private static final Pattern NODE =
      Pattern.compile("(\\s*)(_*)((?<=_)[A-Za-z(]\\w*(?:\\([^)]*\\)?)?|Program(?=$| - ))(.*)");

  /** A line of the tree. {@code type} is empty if it shows none. */
  private record Node(String indent, int depth, String label, String type) {
    static Node of(Matcher line) {
      String rest = line.group(4);
      String type = rest.contains("double") ? "double" : rest.contains("int") ? "integer" : "";
      return new Node(line.group(1), line.group(2).length(), line.group(3), type);
    }

    String show(String shownType) {
      return "_".repeat(depth) + label + (shownType.isEmpty() ? "" : " - " + shownType) + "\n";
    }
  }

  public static boolean isNode(String line) {
    return NODE.matcher(line).matches();
  }

  private static List<Node> nodes(List<String> lines) {
    return lines.stream().map(NODE::matcher).filter(Matcher::matches).map(Node::of).toList();
  }

  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    if (actual.crashed()) {
      return new Fault(FaultKind.COMPILER_CRASHED, actual.transcript());
    } else if (actual.reportsError(ExpectedTree::isNode)) {
      return new Fault(
          FaultKind.REJECTED, CompilerMessage.join(actual.messages(ExpectedTree::isNode)));
    }
    List<Node> ours = nodes(example.lines().toList());
    List<Node> theirs = nodes(actual.lines());
    if (theirs.isEmpty() || theirs.stream().map(Node::indent).distinct().count() > 1) {
      return new Fault(FaultKind.WRONG_TEXT, actual.transcript());
    }
    // Print their tree in our format, so that a diff shows only the real mistakes.
    boolean sameShape = shape(ours).equals(shape(theirs));
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < theirs.size(); i++) {
      Node node = theirs.get(i);
      boolean hasMatch =
          sameShape || (i < ours.size() && ours.get(i).show("").equals(node.show("")));
      String type = hasMatch && isAllowed(node.type(), ours, i) ? ours.get(i).type() : node.type();
      shown.append(node.show(type));
    }
    return shown.toString().equals(example)
        ? null
        : new Fault(sameShape ? FaultKind.WRONG_TYPE : FaultKind.WRONG_TEXT, shown.toString());
  }

  private static List<String> shape(List<Node> nodes) {
    return nodes.stream().map(node -> node.show("")).toList();
  }

  /** Whether node number {@code index} of our tree may be shown with that type. */
  private static boolean isAllowed(String type, List<Node> ours, int index) {
    Node node = ours.get(index);
    if (node.type().isEmpty() || node.type().equals(type)) {
      return true;
    }
    for (int i = index;
        i < ours.size() && (i == index || ours.get(i).depth() > node.depth());
        i++) {
      Node part = ours.get(i);
      boolean call = part.label().equals("Call");
      // A compiler that cannot infer results may assume that every call returns an integer.
      if (type.isEmpty()
          ? call || part.label().equals("If")
          : call && part.type().equals("double")) {
        return true;
      }
    }
    return false;
  }
}
