package petit.compiler.interpreter;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import petit.compiler.ast.Type;
import petit.compiler.symbols.Builtin;
import petit.compiler.text.Output;

/** The built-ins, and the input, output and memory that they work on. */
public final class Builtins {
  private static final int PAGE = 1 << 12;

  private final Output out;
  private final boolean eager;
  private final InputReader input;
  private final int[][] pages = new int[Builtin.MEMORY_SIZE / PAGE][];
  private int lastInteger = -1;
  private double lastDouble = -1;

  /** If {@code eager}, each line is shown at once, as suits a terminal. */
  public Builtins(InputStream in, OutputStream out, boolean eager) {
    this.eager = eager;
    this.out = new Output(out);
    this.input = new InputReader(in, this::flush);
  }

  double call(Builtin builtin, List<Double> arguments) {
    double first = arguments.get(0);
    return switch (builtin) {
      case WRITE -> write((int) first);
      case WRITE_DOUBLE -> write(first);
      case READ -> read((int) first);
      case READ_DOUBLE -> read(first);
      case GET -> get((int) first);
      case SET -> set((int) first, arguments.get(1).intValue());
    };
  }

  public int write(int value) {
    return print(Type.INTEGER, value);
  }

  public int write(double value) {
    return print(Type.DOUBLE, value);
  }

  synchronized int print(Type type, double value) {
    out.line(type == Type.INTEGER ? Integer.toString((int) value) : DoubleFormat.format(value));
    if (eager) {
      out.flush();
    }
    return 0;
  }

  public int read(int again) {
    lastInteger = again != 0 ? lastInteger : input.nextInteger();
    return lastInteger;
  }

  public double read(double again) {
    lastDouble = again != 0 ? lastDouble : input.nextDouble();
    return lastDouble;
  }

  /** How many bytes have been taken from the input, but not read by the program. */
  public int unusedInput() {
    return input.unused();
  }

  public int get(int address) {
    int[] page = isAddress(address) ? pages[address / PAGE] : null;
    return page == null ? 0 : page[address % PAGE];
  }

  public int set(int address, int value) {
    if (!isAddress(address)) {
      throw new RuntimeError(
          "address " + address + " is outside 0 to " + (Builtin.MEMORY_SIZE - 1));
    }
    if (pages[address / PAGE] == null) {
      pages[address / PAGE] = new int[PAGE];
    }
    pages[address / PAGE][address % PAGE] = value;
    return 0;
  }

  private static boolean isAddress(int address) {
    return address >= 0 && address < Builtin.MEMORY_SIZE;
  }

  /** Runs a program, and returns its status. Its output is written however it ends. */
  int runAndFlush(IntSupplier program) {
    try {
      return program.getAsInt();
    } catch (OutOfMemoryError e) {
      Arrays.fill(pages, null); // This frees enough of the heap to report the error.
      throw RuntimeError.outOfMemory();
    } finally {
      flush();
    }
  }

  /** Writes what is buffered. Whoever stops the program from outside calls it too. */
  public synchronized void flush() {
    out.flush();
  }
}
