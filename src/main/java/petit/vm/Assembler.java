package petit.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.vm.RegisterCode.Origin;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.CheckedFunction;

/**
 * Translates a function into {@link RegisterCode}, with every name and type settled. Slots are
 * taken and freed like a stack.
 */
final class Assembler {
  private record Link(int instruction, CheckedFunction callee) {}

  private final RegisterCode code;
  private final List<Link> links;
  private final CheckedFunction function;
  private final Origin origin;
  private final int start;
  private final int[] parameters;

  /** The first free slots. Integer 0 is the place to return to. */
  private int integers = 1;

  private int doubles;

  private Assembler(RegisterCode code, List<Link> links, CheckedFunction function) {
    this.code = code;
    this.links = links;
    this.function = function;
    origin = new Origin(function, null);
    start = code.size;
    parameters = new int[function.parameterCount()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = take(function.parameterType(i));
    }
  }

  /** Code that calls {@code entry} and halts, with all the functions that it can reach. */
  static RegisterCode assemble(CheckedFunction entry) {
    RegisterCode code = new RegisterCode();
    Origin origin = new Origin(entry, null);
    List<Link> links =
        new ArrayList<>(List.of(new Link(code.add(origin, RegisterCode.CALL, 0, 0, 0), entry)));
    code.add(origin, RegisterCode.HALT, entry.resultType() == Type.INTEGER ? 0 : 1, 0, 0);
    Map<CheckedFunction, Integer> addresses = new HashMap<>();
    for (int i = 0; i < links.size(); i++) {
      CheckedFunction callee = links.get(i).callee();
      if (!addresses.containsKey(callee)) {
        addresses.put(callee, code.size);
        new Assembler(code, links, callee).returning(callee.body());
      }
      code.aim(links.get(i).instruction(), requireNonNull(addresses.get(callee)));
    }
    return code;
  }

  /** An expression in tail position. */
  private void returning(Expression expression) {
    int integersBefore = integers;
    int doublesBefore = doubles;
    if (expression instanceof Conditional it) {
      int test = test(it.condition());
      returning(it.thenBranch());
      code.aim(test, code.size);
      returning(it.elseBranch());
    } else if (expression instanceof Call call && function.calleeOf(call).equals(function)) {
      repeat(call.arguments());
    } else {
      add(pick(expression, RegisterCode.RETURN, RegisterCode.F_RETURN), operand(expression), 0, 0);
    }
    integers = integersBefore;
    doubles = doublesBefore;
  }

  /** An argument goes straight to its parameter, unless a later one still needs that. */
  private void repeat(List<Expression> arguments) {
    int[] lastUse = new int[parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      noteUses(arguments.get(i), i, lastUse);
    }
    int[] slots = parameters.clone();
    for (int i = 0; i < slots.length; i++) {
      Expression argument = arguments.get(i);
      if (!(argument instanceof Variable it && function.parameterOf(it).index() == i)) {
        slots[i] = lastUse[i] > i ? take(function.typeOf(argument)) : parameters[i];
        into(slots[i], argument);
      }
    }
    for (int i = 0; i < slots.length; i++) {
      move(arguments.get(i), parameters[i], slots[i]);
    }
    add(RegisterCode.REPEAT, start, 0, 0);
  }

  private void noteUses(Expression expression, int argument, int[] lastUse) {
    if (expression instanceof Variable variable) {
      lastUse[function.parameterOf(variable).index()] = argument;
    }
    for (Expression part : expression.parts()) {
      noteUses(part, argument, lastUse);
    }
  }

  /** Returns a slot that has the value: a parameter's own, or a new one. */
  private int operand(Expression expression) {
    if (expression instanceof Variable variable) {
      return parameters[function.parameterOf(variable).index()];
    }
    return fresh(expression);
  }

  /** Puts the value in the next free slot, and takes that. Until then its parts may use it. */
  private int fresh(Expression expression) {
    into(pick(expression, integers, doubles), expression);
    return take(function.typeOf(expression));
  }

  /** Only the last instruction on each path writes to the target. */
  private void into(int target, Expression expression) {
    int integersBefore = integers;
    int doublesBefore = doubles;
    if (expression instanceof Variable) {
      move(expression, target, operand(expression));
    } else if (expression instanceof Natural it) {
      add(RegisterCode.LOAD, target, it.value(), 0);
    } else if (expression instanceof Decimal it) {
      add(RegisterCode.F_LOAD, target, code.constant(it.value()), 0);
    } else if (expression instanceof Binary it) {
      binary(target, it);
    } else if (expression instanceof Conditional it) {
      int test = test(it.condition());
      into(target, it.thenBranch());
      int skip = add(RegisterCode.JUMP, 0, 0, 0);
      code.aim(test, code.size);
      into(target, it.elseBranch());
      code.aim(skip, code.size);
    } else {
      call(target, (Call) expression);
    }
    integers = integersBefore;
    doubles = doublesBefore;
  }

  /** Returns the jump that is taken if the condition is false. */
  private int test(Expression condition) {
    int integersBefore = integers;
    int doublesBefore = doubles;
    int jump =
        add(
            pick(condition, RegisterCode.JUMP_IF_ZERO, RegisterCode.F_JUMP_IF_ZERO),
            0,
            operand(condition),
            0);
    integers = integersBefore;
    doubles = doublesBefore;
    return jump;
  }

  private void binary(int target, Binary binary) {
    Operator operator = binary.operator();
    boolean adds = operator == Operator.ADD;
    if (binary.right() instanceof Natural right && (adds || operator == Operator.SUB)) {
      add(
          RegisterCode.ADD_K,
          target,
          operand(binary.left()),
          adds ? right.value() : -right.value());
    } else if (binary.right() instanceof Natural right && operator == Operator.MUL) {
      add(RegisterCode.MUL_K, target, operand(binary.left()), right.value());
    } else if (binary.right() instanceof Natural right
        && operator == Operator.DIV
        && right.value() != 0) {
      add(RegisterCode.DIV_K, target, operand(binary.left()), right.value());
    } else if (binary.left() instanceof Natural left && (adds || operator == Operator.MUL)) {
      add(
          adds ? RegisterCode.ADD_K : RegisterCode.MUL_K,
          target,
          operand(binary.right()),
          left.value());
    } else {
      int opcode =
          switch (operator) {
            case ADD -> pick(binary, RegisterCode.ADD, RegisterCode.F_ADD);
            case SUB -> pick(binary, RegisterCode.SUB, RegisterCode.F_SUB);
            case MUL -> pick(binary, RegisterCode.MUL, RegisterCode.F_MUL);
            default -> pick(binary, RegisterCode.OTHER, RegisterCode.F_OTHER);
          };
      code.add(
          new Origin(function, binary),
          opcode,
          target,
          operand(binary.left()),
          operand(binary.right()));
    }
  }

  private void call(int target, Call call) {
    List<Expression> arguments = call.arguments();
    if (function.calleeOf(call) instanceof Builtin builtin) {
      int opcode =
          switch (builtin) {
            case GET -> RegisterCode.GET;
            case SET -> RegisterCode.SET;
            case WRITE -> RegisterCode.WRITE;
            case READ -> RegisterCode.READ;
            case WRITE_DOUBLE -> RegisterCode.F_WRITE;
            case READ_DOUBLE -> RegisterCode.F_READ;
          };
      add(
          opcode,
          target,
          operand(arguments.get(0)),
          arguments.size() > 1 ? operand(arguments.get(1)) : 0);
      return;
    }
    int doubleFrame = doubles;
    int integerFrame = take(Type.INTEGER);
    arguments.forEach(this::fresh);
    links.add(
        new Link(
            add(RegisterCode.CALL, 0, integerFrame, doubleFrame),
            (CheckedFunction) function.calleeOf(call)));
    move(call, target, pick(call, integerFrame, doubleFrame));
  }

  private void move(Expression value, int to, int from) {
    if (to != from) {
      add(pick(value, RegisterCode.MOVE, RegisterCode.F_MOVE), to, from, 0);
    }
  }

  private int take(Type type) {
    int slot = type == Type.INTEGER ? integers++ : doubles++;
    code.largestFrame = Math.max(code.largestFrame, slot + 2);
    return slot;
  }

  private int pick(Expression expression, int ifInteger, int ifDouble) {
    return function.typeOf(expression) == Type.INTEGER ? ifInteger : ifDouble;
  }

  private int add(int opcode, int a, int b, int c) {
    return code.add(origin, opcode, a, b, c);
  }
}
