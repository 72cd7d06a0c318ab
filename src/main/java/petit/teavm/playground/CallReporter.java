package petit.teavm.playground;

import static java.util.Objects.requireNonNull;
import static petit.compiler.text.Escapes.json;
import static petit.teavm.playground.Playground.field;
import static petit.teavm.playground.Playground.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.CallListener;
import petit.compiler.interpreter.Invocation;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Span;
import petit.vm.RegisterMachine;

/**
 * Tells the page about each call and each result. The interpreter uses the browser's stack, which
 * is small. So the register machine makes the calls below a given depth, and they are not reported.
 */
final class CallReporter implements CallListener {
  private final CheckedProgram program;
  private final Builtins builtins;
  private final CallLimit limit;
  private final int maxDepth;
  private final Playground.CallsListener page;
  private final List<Invocation> open = new ArrayList<>();
  private final Map<String, CheckedFunction> functions = new HashMap<>();
  private final Map<String, RegisterMachine> machines = new HashMap<>();

  CallReporter(
      CheckedProgram program,
      Builtins builtins,
      CallLimit limit,
      int maxDepth,
      Playground.CallsListener page) {
    this.program = program;
    this.builtins = builtins;
    this.limit = limit;
    this.maxDepth = maxDepth;
    this.page = page;
    program.functions().forEach(it -> functions.put(it.name(), it));
  }

  @Override
  public void onCall(Invocation call) {
    if (call.isTail()) {
      open.remove(open.size() - 1);
    }
    open.add(call);
    Expression site = call.site();
    Span span = site == null ? requireNonNull(program.main()).declaration().span() : site.span();
    page.accept(
        object(
            field("name", json(call.callee().identifier())),
            field("text", json(call.text())),
            field("isTail", "" + call.isTail()),
            field("span", Playground.describe(span))));
  }

  @Override
  public @Nullable Double runInstead(CheckedFunction callee, List<Double> arguments) {
    if (open.size() <= maxDepth) {
      return null;
    }
    return machines
        .computeIfAbsent(
            callee.name(), name -> new RegisterMachine(List.of(callee), functions, builtins, limit))
        .call(0, arguments.stream().mapToDouble(it -> it).toArray());
  }

  @Override
  public void onReturn(double result) {
    page.accept(object(field("result", json(open.remove(open.size() - 1).showResult(result)))));
  }

  /** Says what was not reported. It is empty if everything was. */
  String note() {
    return machines.isEmpty()
        ? ""
        : "The calls below level " + maxDepth + " are made, but not shown.";
  }
}
