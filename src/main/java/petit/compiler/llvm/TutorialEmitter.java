package petit.compiler.llvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.ExpressionVisitor;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrModule;
import petit.compiler.ir.Term;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.VariableSymbol;
import petit.compiler.text.Output;

/**
 * Writes IR in the style of the course's tutorial 6, straight from the checked tree. It is an
 * answer to exercises 6.2 to 6.6.
 *
 * <p>Each visit writes the instructions for an expression, and returns the temporary that holds its
 * value.
 */
public final class TutorialEmitter implements ExpressionVisitor<String> {
  private final CheckedFunction function;
  private final Output out;
  private final LineListener listener;
  private final Set<String> usedBuiltins;
  private final Map<String, String> parameterNames = new HashMap<>();
  private int temporaries;
  private int conditionals;

  private TutorialEmitter(
      CheckedFunction function, Output out, LineListener listener, Set<String> usedBuiltins) {
    this.function = function;
    this.out = out;
    this.listener = listener;
    this.usedBuiltins = usedBuiltins;
  }

  /** Writes the functions, then {@code @main}, and then the declarations of the built-ins. */
  public static void emit(CheckedProgram program, Output out, LineListener listener) {
    Set<String> usedBuiltins = new TreeSet<>();
    for (CheckedFunction function : program.functions()) {
      if (!function.equals(program.functions().get(0))) {
        out.line("");
      }
      new TutorialEmitter(function, out, listener, usedBuiltins).emitFunction();
    }
    if (program.main() != null) {
      out.line("");
      out.line("define i32 @main() {");
      out.line("  %1 = call i32 @_main(i32 0)");
      out.line("  ret i32 %1");
      out.line("}");
    }
    IrModule module = new IrModule(program.source(), List.of(), program.main() != null, false);
    new RuntimeSupport(module, Linking.EXTERN, false).emit(usedBuiltins, out);
  }

  private void emitFunction() {
    List<String> parameters = new ArrayList<>();
    for (VariableSymbol parameter : function.parameters()) {
      String name = nameOf(parameter, parameters.size());
      parameterNames.put(parameter.identifier(), name);
      parameters.add(IrText.type(parameter.type()) + " " + name);
    }
    String linkage = ModuleEmitter.RESERVED.contains(function.name()) ? "internal " : "";
    out.line(
        "define "
            + linkage
            + IrText.type(function.resultType())
            + " @_"
            + function.name()
            + ("(" + String.join(", ", parameters) + ")")
            + " {");
    String result = function.body().accept(this);
    instruction(function.body(), "ret " + type(function.body()) + " " + result);
    out.line("}");
  }

  /** Exercise 6.2. */
  @Override
  public String visitVariable(Variable variable) {
    return copy(variable, requireNonNull(parameterNames.get(variable.name())));
  }

  @Override
  public String visitNatural(Natural natural) {
    return copy(natural, Integer.toString(natural.value()));
  }

  @Override
  public String visitDecimal(Decimal decimal) {
    return copy(decimal, IrText.constant(new Term.Constant(decimal.value(), Type.DOUBLE, decimal)));
  }

  /**
   * LLVM has no instruction that copies, so this adds zero. Only -0.0 leaves every double as it is.
   */
  private String copy(Expression leaf, String value) {
    return temporary(
        leaf, isInteger(leaf) ? "add i32 " + value + ", 0" : "fadd double " + value + ", -0.0");
  }

  /**
   * Exercises 6.3 and 6.4. An opcode is the operator's name, with an f for doubles or an s for a
   * signed division.
   */
  @Override
  public String visitBinary(Binary binary) {
    String left = binary.left().accept(this);
    String right = binary.right().accept(this);
    String prefix = !isInteger(binary) ? "f" : binary.operator().divides() ? "s" : "";
    String opcode = prefix + binary.operator().name().toLowerCase(Locale.ROOT);
    return temporary(binary, opcode + " " + type(binary) + " " + left + ", " + right);
  }

  /** Exercise 6.5. */
  @Override
  public String visitCall(Call call) {
    List<String> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      arguments.add(type(argument) + " " + argument.accept(this));
    }
    String callee = "_" + call.name();
    if (function.calleeOf(call) instanceof Builtin builtin) {
      callee = RuntimeSupport.nameOf(builtin);
      usedBuiltins.add(callee);
    }
    return temporary(
        call, "call " + type(call) + " @" + callee + "(" + String.join(", ", arguments) + ")");
  }

  /**
   * Exercise 6.6. The number of the labels is kept in a local variable, since a branch may have an
   * {@code if} of its own.
   */
  @Override
  public String visitConditional(Conditional conditional) {
    String label = "L" + ++conditionals;
    String type = type(conditional);
    String slot = temporary(conditional, "alloca " + type);
    String value = conditional.condition().accept(this);
    String test =
        temporary(
            conditional,
            isInteger(conditional.condition())
                ? "icmp ne i32 " + value + ", 0"
                : "fcmp une double " + value + ", 0.0");
    instruction(
        conditional, "br i1 " + test + ", label %" + label + "then, label %" + label + "else");
    branch(label + "then", conditional.thenBranch(), slot, label + "end");
    branch(label + "else", conditional.elseBranch(), slot, label + "end");
    out.line(label + "end:");
    return temporary(conditional, "load " + type + ", " + type + "* " + slot);
  }

  private void branch(String label, Expression branch, String slot, String end) {
    out.line(label + ":");
    String value = branch.accept(this);
    instruction(branch, "store " + type(branch) + " " + value + ", " + type(branch) + "* " + slot);
    instruction(branch, "br label %" + end);
  }

  private String temporary(Expression origin, String operation) {
    String name = "%" + ++temporaries;
    instruction(origin, name + " = " + operation);
    return name;
  }

  private void instruction(Expression origin, String text) {
    listener.onInstruction(out.lineCount(), origin);
    out.line("  " + text);
  }

  /** A parameter must not have the name of a label. */
  private static String nameOf(VariableSymbol parameter, int index) {
    String name = parameter.identifier();
    return IrText.local(name.matches("L\\d+(?:then|else|end)") ? name + ".value" : name, index);
  }

  private boolean isInteger(Expression expression) {
    return function.typeOf(expression) == Type.INTEGER;
  }

  private String type(Expression expression) {
    return IrText.type(function.typeOf(expression));
  }
}
