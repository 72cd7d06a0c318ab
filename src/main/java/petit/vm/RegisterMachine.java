package petit.vm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import petit.compiler.ast.Type;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.Engine;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedFunction;

/** Runs {@link RegisterCode}. Its two stacks are arrays, which grow with the depth of the calls. */
public final class RegisterMachine implements RegisterOpcodes {
  /** A stack overflows once it has this many slots, and holds {@link #LEAST_CALLS}. */
  private static final int USUAL_SLOTS = 24 << 20;

  private static final int LEAST_CALLS = 1 << 20;

  /** No stack grows past this, however few calls it holds. */
  private static final int MOST_SLOTS = 1 << 27;

  private final List<CheckedFunction> entries;
  private final RegisterCode code;
  private final Builtins builtins;
  private final CallLimit limit;

  /** The stacks that each call starts with. It grows copies, which are freed when it returns. */
  private final int[] integerStack;

  private final double[] doubleStack;

  public RegisterMachine(
      List<CheckedFunction> entries,
      Map<String, CheckedFunction> functions,
      Builtins builtins,
      CallLimit limit) {
    this.entries = entries;
    this.code = Assembler.assemble(entries, functions);
    this.builtins = builtins;
    this.limit = limit;
    integerStack = new int[(USUAL_SLOTS >> 16) + code.largestFrame];
    doubleStack = new double[(USUAL_SLOTS >> 16) + code.largestFrame];
  }

  public static Engine engine() {
    return engine(CallLimit.none());
  }

  /** This machine, for a run that may make only so many calls. */
  public static Engine engine(CallLimit limit) {
    return (entries, functions, builtins) -> {
      RegisterMachine machine = new RegisterMachine(entries, functions, builtins, limit);
      return index -> machine.call(index, new double[entries.get(index).parameters().size()]);
    };
  }

  /** Calls one of the entries. A double holds any value of either type. */
  public double call(int index, double[] arguments) {
    CheckedFunction entry = entries.get(index);
    for (int i = 0, integers = 1, doubles = 0; i < arguments.length; i++) {
      if (entry.parameters().get(i).type() == Type.INTEGER) {
        integerStack[integers++] = (int) arguments[i];
      } else {
        doubleStack[doubles++] = arguments[i];
      }
    }
    return run(Assembler.startOf(index));
  }

  private double run(int start) {
    int[] words = code.words;
    int room = code.largestFrame;
    int[] integers = integerStack;
    double[] doubles = doubleStack;
    int frame = 0;
    int fFrame = 0;
    for (int next = start; ; ) {
      int opcode = words[next];
      int a = words[next + 1];
      int b = words[next + 2];
      next += WIDTH;
      switch (opcode) {
        case ADD -> integers[frame + a] = integers[frame + b] + integers[frame + words[next - 1]];
        case SUB -> integers[frame + a] = integers[frame + b] - integers[frame + words[next - 1]];
        case MUL -> integers[frame + a] = integers[frame + b] * integers[frame + words[next - 1]];
        case ADD_K -> integers[frame + a] = integers[frame + b] + words[next - 1];
        case SUB_K -> integers[frame + a] = integers[frame + b] - words[next - 1];
        case MUL_K -> integers[frame + a] = integers[frame + b] * words[next - 1];
        case DIV_K -> integers[frame + a] = integers[frame + b] / words[next - 1];
        case F_ADD -> doubles[fFrame + a] = doubles[fFrame + b] + doubles[fFrame + words[next - 1]];
        case F_SUB -> doubles[fFrame + a] = doubles[fFrame + b] - doubles[fFrame + words[next - 1]];
        case F_MUL -> doubles[fFrame + a] = doubles[fFrame + b] * doubles[fFrame + words[next - 1]];
        case SLOW ->
            integers[frame + a] =
                code.operationBefore(next)
                    .apply(integers[frame + b], integers[frame + words[next - 1]]);
        case F_SLOW ->
            doubles[fFrame + a] =
                code.operationBefore(next)
                    .apply(doubles[fFrame + b], doubles[fFrame + words[next - 1]]);
        case MOVE -> integers[frame + a] = integers[frame + b];
        case F_MOVE -> doubles[fFrame + a] = doubles[fFrame + b];
        case LOAD -> integers[frame + a] = b;
        case F_LOAD -> doubles[fFrame + a] = code.constants[b];
        case JUMP -> next = a;
        case JUMP_IF_ZERO -> next = integers[frame + b] == 0 ? a : next;
        case F_JUMP_IF_ZERO -> next = doubles[fFrame + b] == 0 ? a : next;
        case TAIL_CALL -> {
          limit.countCall();
          next = a;
        }
        case CALL -> {
          limit.countCall();
          frame += b;
          fFrame += words[next - 1];
          integers[frame] = next;
          if (frame + room > integers.length || fFrame + room > doubles.length) {
            try {
              if (frame + room > integers.length) {
                integers = Arrays.copyOf(integers, grown(integers.length, integers, frame));
              }
              if (fFrame + room > doubles.length) {
                doubles = Arrays.copyOf(doubles, grown(doubles.length, integers, frame));
              }
            } catch (OutOfMemoryError e) {
              throw RuntimeError.overflowIn(deepest(integers, frame));
            }
          }
          next = a;
        }
        case RETURN -> {
          next = integers[frame];
          integers[frame] = integers[frame + a];
          frame -= words[next - 2];
          fFrame -= words[next - 1];
        }
        case F_RETURN -> {
          next = integers[frame];
          doubles[fFrame] = doubles[fFrame + a];
          frame -= words[next - 2];
          fFrame -= words[next - 1];
        }
        case HALT -> {
          return a == 0 ? integers[0] : doubles[0];
        }
        default -> {
          limit.countCall();
          if (opcode == F_READ) {
            doubles[fFrame + a] = builtins.read(doubles[fFrame + b]);
          } else if (opcode == F_WRITE) {
            integers[frame + a] = builtins.write(doubles[fFrame + b]);
          } else {
            integers[frame + a] =
                builtin(opcode, integers[frame + b], integers[frame + words[next - 1]]);
          }
        }
      }
    }
  }

  private int builtin(int opcode, int first, int second) {
    return switch (opcode) {
      case GET -> builtins.get(first);
      case SET -> builtins.set(first, second);
      case READ -> builtins.read(first);
      case WRITE -> builtins.write(first);
      default -> throw new IllegalArgumentException("no instruction has the opcode " + opcode);
    };
  }

  private int grown(int length, int[] integers, int top) {
    int size = length - code.largestFrame;
    if (size < USUAL_SLOTS) {
      return Math.min(Math.max(4 * size, length), USUAL_SLOTS) + code.largestFrame;
    }
    int calls = 0;
    for (int frame = top; frame > 0; frame = callerOf(frame, integers)) {
      calls++;
    }
    if (calls >= LEAST_CALLS || size >= MOST_SLOTS) {
      throw RuntimeError.overflowIn(deepest(integers, top));
    }
    return Math.min(size + size / 2, MOST_SLOTS) + code.largestFrame;
  }

  private int callerOf(int frame, int[] integers) {
    return frame - code.words[integers[frame] - 2];
  }

  /** The function with the most open calls. The frames of one function are always adjacent. */
  private String deepest(int[] integers, int top) {
    String deepest = "";
    CheckedFunction current = null;
    for (int frame = top, calls = 0, most = 0; frame > 0; frame = callerOf(frame, integers)) {
      CheckedFunction caller = code.ownerBefore(integers[frame]);
      calls = caller.equals(current) ? calls + 1 : 1;
      current = caller;
      deepest = calls >= most ? caller.name() : deepest;
      most = Math.max(most, calls);
    }
    return deepest;
  }
}
