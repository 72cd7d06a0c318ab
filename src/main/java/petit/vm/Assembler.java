package petit.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.Arithmetic;
import petit.compiler.ir.Term.BuiltinCall;
import petit.compiler.ir.Term.CallKind;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.VariableUse;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.symbols.VariableSymbol;

/**
 * Translates a function into {@link RegisterCode}. Each visit returns the slot that holds the
 * term's value: a variable's own, or the next free one. Slots are taken and freed like a stack.
 */
final class Assembler implements EngineVisitor<Integer>, RegisterOpcodes {
  /** The slot of a term that has already returned, or jumped to the function's start. */
  private static final int NO_VALUE = -1;

  private static final Map<Operator, Integer> ON_INTEGERS =
      Map.of(Operator.ADD, ADD, Operator.SUB, SUB, Operator.MUL, MUL);
  private static final Map<Operator, Integer> ON_DOUBLES =
      Map.of(Operator.ADD, F_ADD, Operator.SUB, F_SUB, Operator.MUL, F_MUL);
  private static final Map<Operator, Integer> WITH_CONSTANT =
      Map.of(Operator.ADD, ADD_K, Operator.SUB, SUB_K, Operator.MUL, MUL_K, Operator.DIV, DIV_K);

  /** A call instruction that does not yet have its callee's address. */
  private record OpenCallSite(int address, CheckedFunction callee) {}

  /** The first free slot of each frame. */
  private record FreeSlots(int integer, int real) {}

  private final RegisterCode code;
  private final List<OpenCallSite> calls;
  private final Map<String, CheckedFunction> functions;
  private final CheckedFunction function;
  private final int start;
  private final IdentityHashMap<VariableSymbol, Integer> slots = new IdentityHashMap<>();

  /** Integer slot 0 holds the return address. */
  private FreeSlots free = new FreeSlots(1, 0);

  /** The term whose value the last instruction made, if it made one. */
  private @Nullable Term lastResult;

  private Assembler(
      RegisterCode code,
      List<OpenCallSite> calls,
      Map<String, CheckedFunction> functions,
      CheckedFunction function) {
    this.functions = functions;
    this.code = code;
    this.calls = calls;
    this.function = function;
    start = code.size;
    function.parameters().forEach(parameter -> slots.put(parameter, take(parameter.type())));
  }

  /** Code that calls each entry and halts, with all the functions that they can reach. */
  static RegisterCode assemble(
      List<CheckedFunction> entries, Map<String, CheckedFunction> functions) {
    RegisterCode code = new RegisterCode();
    List<OpenCallSite> calls = new ArrayList<>();
    for (CheckedFunction entry : entries) {
      calls.add(new OpenCallSite(code.add(entry, CALL, 0, 0, 0), entry));
      code.add(entry, HALT, pick(entry.resultType(), 0, 1), 0, 0);
    }
    IdentityHashMap<CheckedFunction, Integer> addresses = new IdentityHashMap<>();
    for (int i = 0; i < calls.size(); i++) {
      CheckedFunction callee = calls.get(i).callee();
      if (addresses.putIfAbsent(callee, code.size) == null) {
        new Assembler(code, calls, functions, callee).emitReturn(Pipeline.lower(callee).body());
      }
      code.setTarget(calls.get(i).address(), requireNonNull(addresses.get(callee)));
    }
    return code;
  }

  /** The address of the two instructions that call an entry and halt. */
  static int startOf(int entry) {
    return 2 * WIDTH * entry;
  }

  private void emitReturn(Term term) {
    int slot = use(term);
    if (slot != NO_VALUE) {
      add(pick(term.type(), RETURN, F_RETURN), slot, 0, 0);
    }
  }

  @Override
  public Integer visitConstant(Constant constant) {
    return constant.type() == Type.INTEGER
        ? result(constant, LOAD, (int) constant.value(), 0)
        : result(constant, F_LOAD, code.constant(constant.value()), 0);
  }

  @Override
  public Integer visitVariableUse(VariableUse use) {
    return requireNonNull(slots.get(use.variable()));
  }

  @Override
  public Integer visitArithmetic(Arithmetic term) {
    boolean integer = term.type() == Type.INTEGER;
    Integer withConstant =
        integer && !term.mayDivideByZero() ? WITH_CONSTANT.get(term.operator()) : null;
    boolean commutes = term.operator() == Operator.ADD || term.operator() == Operator.MUL;
    if (withConstant != null && term.right() instanceof Constant right) {
      return result(term, withConstant, use(term.left()), (int) right.value());
    } else if (withConstant != null && commutes && term.left() instanceof Constant left) {
      return result(term, withConstant, use(term.right()), (int) left.value());
    }
    int opcode =
        integer
            ? ON_INTEGERS.getOrDefault(term.operator(), SLOW)
            : ON_DOUBLES.getOrDefault(term.operator(), F_SLOW);
    int slot = result(term, opcode, List.of(term.left(), term.right()));
    code.describeLast(new SlowOperation(function, term));
    return slot;
  }

  @Override
  public Integer visitIf(If term) {
    int opcode = pick(term.condition().type(), JUMP_IF_ZERO, F_JUMP_IF_ZERO);
    int toElse = add(opcode, 0, use(term.condition()), 0);
    if (term.isTail()) {
      emitReturn(term.thenBranch());
      jumpHere(toElse);
      emitReturn(term.elseBranch());
      return NO_VALUE;
    }
    FreeSlots before = free;
    copy(term.thenBranch());
    int toEnd = add(JUMP, 0, 0, 0);
    jumpHere(toElse);
    free = before;
    int slot = copy(term.elseBranch());
    jumpHere(toEnd);
    return slot;
  }

  @Override
  public Integer visitFunctionCall(FunctionCall call) {
    if (call.kind() == CallKind.TAIL) {
      return tailCall(call.arguments());
    }
    FreeSlots before = free;
    take(Type.INTEGER); // For the return address.
    call.arguments().forEach(this::copy);
    calls.add(
        new OpenCallSite(
            add(CALL, 0, before.integer(), before.real()),
            requireNonNull(functions.get(call.callee()))));
    free = before;
    return take(call.type());
  }

  /** No parameter changes until every argument has its value. */
  private int tailCall(List<Term> arguments) {
    List<VariableSymbol> parameters = function.parameters();
    int[] values = new int[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      boolean stays =
          arguments.get(i) instanceof VariableUse use && use.variable().equals(parameters.get(i));
      values[i] = stays ? use(arguments.get(i)) : copy(arguments.get(i));
    }
    for (int i = values.length - 1; i >= 0; i--) {
      move(arguments.get(i), requireNonNull(slots.get(parameters.get(i))), values[i]);
    }
    add(TAIL_CALL, start, 0, 0);
    return NO_VALUE;
  }

  @Override
  public Integer visitBuiltinCall(BuiltinCall call) {
    int opcode =
        switch (call.builtin()) {
          case GET -> GET;
          case SET -> SET;
          case WRITE -> WRITE;
          case READ -> READ;
          case WRITE_DOUBLE -> F_WRITE;
          case READ_DOUBLE -> F_READ;
        };
    return result(call, opcode, call.arguments());
  }

  /** Evaluates a term whose value the very next instruction uses, so its slot is free again. */
  private int use(Term term) {
    FreeSlots before = free;
    int slot = term.accept(this);
    free = before;
    return slot;
  }

  /** Evaluates a term into the next free slot, even if it is a variable. */
  private int copy(Term term) {
    int from = use(term);
    int to = take(term.type());
    move(term, to, from);
    return to;
  }

  /** If the last instruction has just made the value, it writes to the right slot instead. */
  @SuppressWarnings("ReferenceEquality") // It has to be this very node of the tree.
  private void move(Term term, int to, int from) {
    if (term == lastResult) {
      code.setTarget(code.size - WIDTH, to);
    } else if (to != from) {
      add(pick(term.type(), MOVE, F_MOVE), to, from, 0);
    }
  }

  /** Adds an instruction with one or two operands. */
  private int result(Term term, int opcode, List<Term> operands) {
    FreeSlots before = free;
    int first = operands.get(0).accept(this);
    int second = operands.size() > 1 ? operands.get(1).accept(this) : 0;
    free = before;
    return result(term, opcode, first, second);
  }

  /** Adds an instruction that puts the term's value in the next free slot. */
  private int result(Term term, int opcode, int b, int c) {
    int slot = take(term.type());
    add(opcode, slot, b, c);
    lastResult = term;
    return slot;
  }

  private void jumpHere(int jump) {
    code.setTarget(jump, code.size);
  }

  private int take(Type type) {
    int slot = pick(type, free.integer(), free.real());
    free = new FreeSlots(free.integer() + pick(type, 1, 0), free.real() + pick(type, 0, 1));
    code.largestFrame = Math.max(code.largestFrame, slot + 2);
    return slot;
  }

  private static int pick(Type type, int ifInteger, int ifDouble) {
    return type == Type.INTEGER ? ifInteger : ifDouble;
  }

  private int add(int opcode, int a, int b, int c) {
    lastResult = null;
    return code.add(function, opcode, a, b, c);
  }
}
