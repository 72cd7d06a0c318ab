package petit.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.semantic.CheckedFunction;

/**
 * A program for the {@link RegisterMachine}. An instruction is four numbers: an opcode, and then a,
 * b and c. Most are slots of the running function's frames, of which it has one for integers and
 * one for doubles. An opcode with F works on the second.
 */
final class RegisterCode {
  static final int WIDTH = 4;

  // a = b op c. With K, c is the number itself.
  static final int ADD = 0;
  static final int SUB = 1;
  static final int MUL = 2;
  static final int ADD_K = 3;
  static final int MUL_K = 4;
  static final int DIV_K = 5;
  static final int F_ADD = 6;
  static final int F_SUB = 7;
  static final int F_MUL = 8;

  // The same for any other operator, which the reference interpreter works out.
  static final int OTHER = 9;
  static final int F_OTHER = 10;

  // a = b, and a = the constant b.
  static final int MOVE = 11;
  static final int F_MOVE = 12;
  static final int LOAD = 13;
  static final int F_LOAD = 14;

  // Go to a: always, if b is zero, or as a tail call.
  static final int JUMP = 15;
  static final int JUMP_IF_ZERO = 16;
  static final int F_JUMP_IF_ZERO = 17;
  static final int REPEAT = 18;

  /**
   * Calls the function at a, whose frames start at slots b and c. The first integer is the place to
   * return to, and then come the arguments. The result takes the first slot of its frame.
   */
  static final int CALL = 19;

  static final int RETURN = 20;
  static final int F_RETURN = 21;
  static final int HALT = 22;

  // a = the built-in of b, and of c.
  static final int GET = 23;
  static final int SET = 24;
  static final int WRITE = 25;
  static final int READ = 26;
  static final int F_WRITE = 27;
  static final int F_READ = 28;

  /** Where an instruction comes from. Only OTHER has a binary. */
  record Origin(CheckedFunction function, @Nullable Binary binary) {}

  int[] words = new int[64];
  int size;
  final List<Origin> origins = new ArrayList<>();
  double[] constants = new double[8];
  private int constantCount;

  /** The most slots that any function has in either frame. */
  int largestFrame = 1;

  /** Returns its address. */
  int add(Origin origin, int opcode, int a, int b, int c) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    origins.add(origin);
    words[size] = opcode;
    words[size + 1] = a;
    words[size + 2] = b;
    words[size + 3] = c;
    size += WIDTH;
    return size - WIDTH;
  }

  /** Tells a jump or a call where to go. */
  void aim(int instruction, int target) {
    words[instruction + 1] = target;
  }

  /** Returns its index. */
  int constant(double value) {
    if (constantCount == constants.length) {
      constants = Arrays.copyOf(constants, 2 * constantCount);
    }
    constants[constantCount] = value;
    return constantCount++;
  }
}
