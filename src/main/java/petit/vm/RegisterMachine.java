package petit.vm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import petit.compiler.ast.Type;
import petit.vm.RegisterCode.Origin;
import petit.compiler.semantic.CheckedFunction;

/** Runs {@link RegisterCode}. Its two stacks are arrays, which grow with the depth of the calls. */
public final class RegisterMachine {
  /** A stack overflows once it has this many slots, and holds {@link #LEAST_CALLS}. */
  private static final int USUAL_SLOTS = 24 << 20;

  private static final int LEAST_CALLS = 1 << 20;

  /** No stack grows past this, however few calls it holds. */
  private static final int MOST_SLOTS = 1 << 29;

  private final CheckedFunction entry;
  private final RegisterCode code;
  private final Builtins machine;

  /** The stacks as each call starts with them. What it grows is let go when it returns. */
  private final int[] integerStack;

  private final double[] doubleStack;

  public RegisterMachine(CheckedFunction entry, Builtins machine) {
    this.entry = entry;
    this.code = Assembler.assemble(entry);
    this.machine = machine;
    integerStack = new int[(USUAL_SLOTS >> 16) + code.largestFrame];
    doubleStack = new double[(USUAL_SLOTS >> 16) + code.largestFrame];
  }

  /** Calls the entry. A double holds any value of either type. */
  public double call(double[] arguments, long callLimit) {
    for (int i = 0, integers = 1, doubles = 0; i < arguments.length; i++) {
      if (entry.parameterType(i) == Type.INTEGER) {
        integerStack[integers++] = (int) arguments[i];
      } else {
        doubleStack[doubles++] = arguments[i];
      }
    }
    return run(callLimit);
  }

  private double run(long callLimit) {
    int[] words = code.words;
    int room = code.largestFrame;
    int[] integers = integerStack;
    double[] doubles = doubleStack;
    int frame = 0;
    int fFrame = 0;
    // A long is slow in a browser. The first call is our own.
    double callsLeft = (double) callLimit + 1;
    for (int next = 0; ; ) {
      int opcode = words[next];
      int a = words[next + 1];
      int b = words[next + 2];
      next += RegisterCode.WIDTH;
      switch (opcode) {
        case RegisterCode.ADD ->
            integers[frame + a] = integers[frame + b] + integers[frame + words[next - 1]];
        case RegisterCode.SUB ->
            integers[frame + a] = integers[frame + b] - integers[frame + words[next - 1]];
        case RegisterCode.MUL ->
            integers[frame + a] = integers[frame + b] * integers[frame + words[next - 1]];
        case RegisterCode.ADD_K -> integers[frame + a] = integers[frame + b] + words[next - 1];
        case RegisterCode.MUL_K -> integers[frame + a] = integers[frame + b] * words[next - 1];
        case RegisterCode.DIV_K -> integers[frame + a] = integers[frame + b] / words[next - 1];
        case RegisterCode.F_ADD ->
            doubles[fFrame + a] = doubles[fFrame + b] + doubles[fFrame + words[next - 1]];
        case RegisterCode.F_SUB ->
            doubles[fFrame + a] = doubles[fFrame + b] - doubles[fFrame + words[next - 1]];
        case RegisterCode.F_MUL ->
            doubles[fFrame + a] = doubles[fFrame + b] * doubles[fFrame + words[next - 1]];
        case RegisterCode.OTHER ->
            integers[frame + a] =
                other(next, integers[frame + b], integers[frame + words[next - 1]]);
        case RegisterCode.F_OTHER ->
            doubles[fFrame + a] =
                other(next, doubles[fFrame + b], doubles[fFrame + words[next - 1]]);
        case RegisterCode.MOVE -> integers[frame + a] = integers[frame + b];
        case RegisterCode.F_MOVE -> doubles[fFrame + a] = doubles[fFrame + b];
        case RegisterCode.LOAD -> integers[frame + a] = b;
        case RegisterCode.F_LOAD -> doubles[fFrame + a] = code.constants[b];
        case RegisterCode.JUMP -> next = a;
        case RegisterCode.JUMP_IF_ZERO -> next = integers[frame + b] == 0 ? a : next;
        case RegisterCode.F_JUMP_IF_ZERO -> next = doubles[fFrame + b] == 0 ? a : next;
        case RegisterCode.REPEAT -> {
          callsLeft = spend(callsLeft);
          next = a;
        }
        case RegisterCode.CALL -> {
          callsLeft = spend(callsLeft);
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
        case RegisterCode.RETURN -> {
          next = integers[frame];
          integers[frame] = integers[frame + a];
          frame -= words[next - 2];
          fFrame -= words[next - 1];
        }
        case RegisterCode.F_RETURN -> {
          next = integers[frame];
          doubles[fFrame] = doubles[fFrame + a];
          frame -= words[next - 2];
          fFrame -= words[next - 1];
        }
        case RegisterCode.HALT -> {
          return a == 0 ? integers[0] : doubles[0];
        }
        default -> {
          callsLeft = spend(callsLeft);
          if (opcode == RegisterCode.F_READ) {
            doubles[fFrame + a] = machine.read(doubles[fFrame + b]);
          } else if (opcode == RegisterCode.F_WRITE) {
            integers[frame + a] = machine.write(doubles[fFrame + b]);
          } else {
            integers[frame + a] =
                builtin(opcode, integers[frame + b], integers[frame + words[next - 1]]);
          }
        }
      }
    }
  }

  private static double spend(double callsLeft) {
    if (callsLeft < 1) {
      throw new Engine.OutOfCalls();
    }
    return callsLeft - 1;
  }

  private int builtin(int opcode, int first, int second) {
    return switch (opcode) {
      case RegisterCode.GET -> machine.get(first);
      case RegisterCode.SET -> machine.set(first, second);
      case RegisterCode.READ -> machine.read(first);
      default -> machine.write(first);
    };
  }

  private int other(int next, int left, int right) {
    Origin origin = originBefore(next);
    return Interpreter.integers(
        left, requireNonNull(origin.binary()), right, origin.function().source());
  }

  private double other(int next, double left, double right) {
    return Interpreter.doubles(left, requireNonNull(originBefore(next).binary()).operator(), right);
  }

  private Origin originBefore(int address) {
    return code.origins.get(address / RegisterCode.WIDTH - 1);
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

  /** The function with the most calls under way. Those of one function always lie together. */
  private String deepest(int[] integers, int top) {
    String deepest = "";
    CheckedFunction current = null;
    for (int frame = top, calls = 0, most = 0; frame > 0; frame = callerOf(frame, integers)) {
      CheckedFunction caller = originBefore(integers[frame]).function();
      calls = caller.equals(current) ? calls + 1 : 1;
      current = caller;
      deepest = calls >= most ? caller.name() : deepest;
      most = Math.max(most, calls);
    }
    return deepest;
  }
}
