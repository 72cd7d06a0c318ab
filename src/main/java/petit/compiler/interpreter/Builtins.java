package petit.compiler.interpreter;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import petit.compiler.ast.Type;
import petit.compiler.semantic.Builtin;
import petit.compiler.text.Output;

/** The built-ins, and the input, output and memory that they work on. */
public final class Builtins {
  private static final int PAGE = 1 << 12;

  private final Output out;
  private final boolean eager;
  private final InputReader words;
  private final int[][] pages = new int[Builtin.MEMORY_SIZE / PAGE][];
  private int lastInteger = -1;
  private double lastDouble = -1;

  /** An {@code eager} machine shows each line at once, as suits a terminal. */
  public Builtins(InputStream in, OutputStream out, boolean eager) {
    this.eager = eager;
    this.out = new Output(out);
    this.words = new InputReader(in, this::flush);
  }

  double call(Builtin builtin, double first, double second) {
    return switch (builtin) {
      case WRITE -> write((int) first);
      case WRITE_DOUBLE -> write(first);
      case READ -> read((int) first);
      case READ_DOUBLE -> read(first);
      case GET -> get((int) first);
      case SET -> set((int) first, (int) second);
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
    lastInteger = again != 0 ? lastInteger : words.nextInteger();
    return lastInteger;
  }

  public double read(double again) {
    lastDouble = again != 0 ? lastDouble : words.nextDouble();
    return lastDouble;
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

  /** Frees enough of a full heap to report that it is full. */
  void forgetMemory() {
    Arrays.fill(pages, null);
  }

  /** Writes what is buffered. Whoever stops the program from outside calls it too. */
  public synchronized void flush() {
    out.flush();
  }
}
