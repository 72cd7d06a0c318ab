package petit.course.tutorials.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.PrintedTree.TreeLine;

/**
 * Tutorials 4 and 5: the tree. Types may be written in any notation, after the node.
 *
 * <p>If {@code example} has types, the leaves must show theirs, and so must an operator with an
 * operand that must. The text gives no rule for a call or an {@code if}, so they may have no type.
 */
public record ExpectedTree(String example) implements Expectation {
  private static final int DEEP = 8;
  private static final Pattern JOINED_NODES =
      Pattern.compile(
          "(?:Program|Function|Parameters|\\)) ?(?:__)+(?:Function|Identifier|Parameter)");

  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    PrintedTree printed = PrintedTree.in(actual.lines());
    CompilerOutput rest = actual.withoutTree();
    List<TreeLine> ours = PrintedTree.in(example.lines().toList()).nodes();
    boolean isJoined =
        printed.nodes().size() < ours.size() && JOINED_NODES.matcher(actual.out()).find();
    if (actual.crashed()) {
      return actual.crash();
    } else if (!isJoined && rest.reportsError(PrintedTree::isNode)) {
      return rest.rejection(PrintedTree::isNode);
    } else if (isJoined || printed.nodes().isEmpty()) {
      return (isJoined ? Problem.NODES_ON_ONE_LINE : Problem.NO_TREE)
          .of()
          .with(Detail.output("expected", example), Detail.output("actual", actual.text()));
    }
    List<TreeLine> theirs = withOurNames(printed.nodes(), ours);
    Problem slip =
        printed.slip() == null && !theirs.equals(printed.nodes())
            ? Problem.NODE_SPELLING
            : printed.slip();
    // Both trees are shown in our notation, and with the types that they may have, so the diff has
    // only mistakes.
    StringBuilder shown = new StringBuilder();
    List<String> expected = new ArrayList<>(ours.stream().map(it -> it.show(it.type())).toList());
    Fault wrongType = null;
    for (int i = 0; i < theirs.size(); i++) {
      TreeLine node = theirs.get(i);
      TreeLine wanted = ours.get(Math.min(i, ours.size() - 1));
      boolean isSame = i < ours.size() && wanted.show("").equals(node.show(""));
      boolean typeIsRight = isSame && isAllowed(node.type(), ours, i);
      if (isSame && !typeIsRight) { // The last one is the deepest, from which the others follow.
        wrongType = typeFault(node);
      }
      String line = node.show(wanted.type().isEmpty() ? "" : node.type());
      shown.append(line);
      if (typeIsRight) {
        expected.set(i, line);
      }
    }
    boolean sameShape = shape(ours).equals(shape(theirs));
    if (!sameShape && hasIndentLimit(ours, theirs)) {
      return Problem.INDENT_LIMIT.of().with(Detail.diff(example, actual.out()));
    }
    if (!sameShape || wrongType != null) {
      Fault fault = sameShape ? requireNonNull(wrongType) : shapeFault(ours, theirs);
      List<Detail> details =
          new ArrayList<>(List.of(Detail.diff(String.join("", expected), shown.toString())));
      if (!actual.out().contains(shown)) {
        details.add(new Detail("note", "the diff has your tree in petitc's notation"));
        details.add(Detail.output("printed", actual.out()));
      } else if (theirs.get(0).depth() > 0) { // The root's line was not recognised.
        details.add(Detail.output("printed", actual.out()));
      }
      return fault.withDetails(details);
    }
    return slip == null ? needlessType(theirs) : slip.of().with(Detail.diff(example, actual.out()));
  }

  /** Gives a node with an unknown name the name of ours, if that name stands for only one kind. */
  private static List<TreeLine> withOurNames(List<TreeLine> theirs, List<TreeLine> ours) {
    Map<String, String> meanings = new HashMap<>();
    for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
      if (!theirs.get(i).isKnown()) {
        String name = theirs.get(i).name();
        meanings.merge(name, ours.get(i).name(), (one, other) -> one.equals(other) ? one : name);
      }
    }
    return theirs.stream()
        .map(
            it ->
                new TreeLine(
                    it.depth(), meanings.getOrDefault(it.name(), it.name()), it.token(), it.type()))
        .toList();
  }

  private static @Nullable Fault needlessType(List<TreeLine> nodes) {
    for (TreeLine node : nodes) {
      boolean isImpossible =
          node.name().matches("Program|Parameters|Arguments|Integer|Double")
              && !node.name().equalsIgnoreCase(node.type());
      if (isImpossible && !node.type().isEmpty()) {
        return Problem.NEEDLESS_TYPE.of().quoting(node.name(), node.type());
      }
    }
    return null;
  }

  /** Whether the tree is right, except that all levels from some deep one on look alike. */
  private static boolean hasIndentLimit(List<TreeLine> ours, List<TreeLine> theirs) {
    int limit = theirs.stream().mapToInt(TreeLine::depth).max().orElse(0);
    List<TreeLine> limited =
        ours.stream()
            .map(it -> new TreeLine(Math.min(it.depth(), limit), it.name(), it.token(), ""))
            .toList();
    return limit >= DEEP && shape(limited).equals(shape(theirs));
  }

  private static List<String> shape(List<TreeLine> nodes) {
    return nodes.stream().map(node -> node.show("")).toList();
  }

  private static Fault typeFault(TreeLine node) {
    if (node.type().isEmpty()) {
      return node.isOperator() ? Problem.OPERATOR_UNTYPED.of() : Problem.LEAF_UNTYPED.of();
    } else if (node.isOperator()) {
      return Problem.OPERATOR_TYPE.of();
    }
    return node.name().equals("Identifier")
        ? Problem.VARIABLE_TYPE.of()
        : Problem.NODE_TYPE.of(node.name());
  }

  private static Fault shapeFault(List<TreeLine> ours, List<TreeLine> theirs) {
    List<String> wanted = ours.stream().map(TreeLine::label).toList();
    List<String> found = theirs.stream().map(TreeLine::label).toList();
    int first = Arrays.mismatch(shape(ours).toArray(), shape(theirs).toArray());
    if (wanted.size() != found.size()) {
      return wanted.size() > found.size() ? Problem.NODES_MISSING.of() : Problem.EXTRA_NODES.of();
    } else if (wanted.equals(found)) {
      return Problem.WRONG_DEPTH.of();
    } else if (wanted.stream().sorted().toList().equals(found.stream().sorted().toList())) {
      String parent =
          unordered(ours, 0).equals(unordered(theirs, 0)) ? reordered(ours, 0, theirs, 0) : "";
      if (!parent.isEmpty()) {
        return Problem.WRONG_ORDER.of(parent);
      }
      boolean isRegrouped =
          Stream.of(ours.get(first), theirs.get(first))
              .anyMatch(it -> it.isOperator() || it.name().equals("If"));
      return (isRegrouped && leaves(ours).equals(leaves(theirs))
              ? Problem.WRONG_GROUPING
              : Problem.OTHER_TREE)
          .of();
    }
    TreeLine node = ours.get(first);
    String other = theirs.get(first).name();
    return node.name().equals(other)
        ? Problem.WRONG_NODE_TOKEN.of()
        : Problem.WRONG_NODE.of(other, node.name());
  }

  /** A subtree as text, in which the order of the children does not show. */
  private static String unordered(List<TreeLine> nodes, int root) {
    return nodes.get(root).label()
        + children(nodes, root).stream().map(it -> unordered(nodes, it)).sorted().toList();
  }

  /**
   * The name of the last node whose children are in another order, or the empty string. The two
   * subtrees differ in nothing else.
   */
  private static String reordered(
      List<TreeLine> ours, int ourRoot, List<TreeLine> theirs, int theirRoot) {
    List<Integer> unmatched = children(theirs, theirRoot);
    List<String> theirForms =
        new ArrayList<>(unmatched.stream().map(it -> unordered(theirs, it)).toList());
    String here = "";
    String below = "";
    for (int child : children(ours, ourRoot)) {
      int place = theirForms.indexOf(unordered(ours, child));
      theirForms.remove(place);
      here = place == 0 ? here : ours.get(ourRoot).name();
      String inner = reordered(ours, child, theirs, unmatched.remove(place));
      below = inner.isEmpty() ? below : inner;
    }
    return below.isEmpty() ? here : below;
  }

  private static List<Integer> children(List<TreeLine> nodes, int parent) {
    List<Integer> children = new ArrayList<>();
    int end = endOfSubtree(nodes, parent);
    for (int child = parent + 1; child < end; child = endOfSubtree(nodes, child)) {
      children.add(child);
    }
    return children;
  }

  private static List<String> leaves(List<TreeLine> nodes) {
    return nodes.stream().map(TreeLine::token).filter(it -> !it.isEmpty()).toList();
  }

  /** Whether node number {@code index} of our tree may be shown with that type. */
  private static boolean isAllowed(String type, List<TreeLine> ours, int index) {
    TreeLine node = ours.get(index);
    if (node.type().isEmpty() || node.type().equals(type)) {
      return true;
    } else if (type.isEmpty()) {
      return !needsType(ours, index);
    }
    // A compiler that cannot infer results may well take every call for an integer.
    return IntStream.range(index, endOfSubtree(ours, index))
        .mapToObj(ours::get)
        .anyMatch(it -> it.name().equals("Call") && it.type().equals("double"));
  }

  private static boolean needsType(List<TreeLine> ours, int index) {
    TreeLine node = ours.get(index);
    return node.isOperator()
        ? needsType(ours, index + 1) || needsType(ours, endOfSubtree(ours, index + 1))
        : !node.token().isEmpty();
  }

  private static int endOfSubtree(List<TreeLine> nodes, int index) {
    int end = index + 1;
    while (end < nodes.size() && nodes.get(end).depth() > nodes.get(index).depth()) {
      end++;
    }
    return end;
  }
}
