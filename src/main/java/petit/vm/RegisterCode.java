package petit.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.semantic.CheckedFunction;

/** A program for the {@link RegisterMachine}. */
final class RegisterCode implements RegisterOpcodes {
  int[] words = new int[64];
  int size;
  double[] constants = new double[8];
  private int constantCount;

  // These lists have one entry for each instruction.
  private final List<CheckedFunction> owners = new ArrayList<>();
  private final List<@Nullable SlowOperation> operations = new ArrayList<>();

  /** The most slots that any function has in either frame. */
  int largestFrame = 1;

  /** Adds an instruction, and returns its address. */
  int add(CheckedFunction owner, int opcode, int a, int b, int c) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    owners.add(owner);
    operations.add(null);
    words[size] = opcode;
    words[size + 1] = a;
    words[size + 2] = b;
    words[size + 3] = c;
    size += WIDTH;
    return size - WIDTH;
  }

  void describeLast(SlowOperation operation) {
    operations.set(operations.size() - 1, operation);
  }

  SlowOperation operationBefore(int address) {
    return requireNonNull(operations.get(address / WIDTH - 1));
  }

  CheckedFunction ownerBefore(int address) {
    return owners.get(address / WIDTH - 1);
  }

  /** Sets an instruction's a: where it jumps, what it calls, or where it puts its result. */
  void setTarget(int instruction, int target) {
    words[instruction + 1] = target;
  }

  /** Adds a constant, and returns its index. */
  int constant(double value) {
    if (constantCount == constants.length) {
      constants = Arrays.copyOf(constants, 2 * constantCount);
    }
    constants[constantCount] = value;
    return constantCount++;
  }
}
