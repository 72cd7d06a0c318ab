package petit.view.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import petit.compiler.ast.Expression.Call;
import petit.compiler.diagnostic.Printable;
import petit.compiler.interpreter.CallListener;
import petit.compiler.interpreter.Invocation;
import petit.compiler.symbols.Builtin;
import petit.compiler.text.Output;

/** Follows the calls of a run, for {@code --trace} and {@code --backtrace}. */
public final class CallTracer implements CallListener {
  /** Deeper calls are not indented further, but show their depth. */
  private static final int DEEPEST_INDENT = 20;

  /** A longer run of calls of one function is folded in a backtrace. Half are shown at each end. */
  private static final int LONGEST_RUN = 6;

  private final Predicate<String> isTraced;
  private final Output out;

  /** The open calls, the innermost last. */
  private final List<Invocation> open = new ArrayList<>();

  /** How many of the open calls indent the lines inside them. */
  private int depth;

  /**
   * Each call of a function whose name passes the test is printed at once, and so is its result.
   */
  public CallTracer(Predicate<String> isTraced, Output out) {
    this.isTraced = isTraced;
    this.out = out;
  }

  @Override
  public void onCall(Invocation call) {
    if (call.isTail()) {
      close();
    }
    open.add(call);
    if (indents(call)) {
      print("> " + call.text());
      depth++;
    }
  }

  /** A built-in makes no calls, so one line has both its arguments and its result. */
  @Override
  public void onReturn(double result) {
    Invocation call = close();
    if (isTraced(call)) {
      print(
          (call.callee() instanceof Builtin ? "> " : "< ")
              + call.text()
              + " = "
              + call.showResult(result));
    }
  }

  /** Prints the call of a built-in that has failed, and so has no line yet. */
  public void onError() {
    Invocation call = open.isEmpty() ? null : open.get(open.size() - 1);
    if (call != null && call.callee() instanceof Builtin && isTraced(call)) {
      print("> " + call.text());
    }
  }

  private Invocation close() {
    Invocation call = open.remove(open.size() - 1);
    depth -= indents(call) ? 1 : 0;
    return call;
  }

  private boolean indents(Invocation call) {
    return isTraced(call) && !(call.callee() instanceof Builtin);
  }

  /** An expression of {@code petitc eval} is a function with no name. */
  private boolean isTraced(Invocation call) {
    String name = call.callee().identifier();
    return !name.isEmpty() && isTraced.test(name);
  }

  private void print(String line) {
    out.add("  ".repeat(Math.min(depth, DEEPEST_INDENT)))
        .add(depth > DEEPEST_INDENT ? "[" + depth + "] " : "")
        .line(line);
    out.flush();
  }

  /** The open calls, the innermost first. */
  public String backtrace() {
    StringBuilder text = new StringBuilder();
    for (int last = open.size() - 1, first; last >= 0; last = first - 1) {
      String name = open.get(last).callee().identifier();
      first = last;
      while (first > 0 && open.get(first - 1).callee().identifier().equals(name)) {
        first--;
      }
      int folded = last - first + 1 - LONGEST_RUN;
      for (int i = last; i >= first && !name.isEmpty(); i--) {
        if (folded > 1 && i == last - LONGEST_RUN / 2) {
          text.append("  ... " + folded + " more calls of " + name + "\n");
          i -= folded;
        }
        text.append(describe(open.get(i)));
      }
    }
    return text.toString();
  }

  private static String describe(Invocation call) {
    Call site = call.site();
    String place =
        site == null
            ? ""
            : (call.isTail() ? ", a tail call at " : ", called at ")
                + Printable.text(call.source().name())
                + ":"
                + call.source().position(site.start());
    return "  in " + call.text() + place + "\n";
  }
}
