package petit.compiler.interpreter;

import java.util.Arrays;
import petit.compiler.semantic.CheckedFunction;

/**
 * The interpreter's two stacks: what is left to do, and the values so far. They are arrays, so a
 * program's depth owes nothing to the stack of the machine that runs it, and costs little memory.
 */
final class Agenda {
  /** Of each stack. A million calls fit, even if each is ten operators deep. */
  static final int MOST = 12 << 20;

  private static final int GROWTH = 4;

  /**
   * An expression, with how many of its parts are done; or a function to return to, with its frame.
   */
  private Object[] tasks = new Object[MOST >> 16];

  private int[] notes = new int[tasks.length];
  private double[] values = new double[tasks.length];
  private int taskCount;
  private int valueCount;

  boolean isDone() {
    return taskCount == 0;
  }

  void plan(Object task, int note) {
    if (taskCount == tasks.length) {
      tasks = Arrays.copyOf(tasks, grown(taskCount));
      notes = Arrays.copyOf(notes, tasks.length);
    }
    tasks[taskCount] = task;
    notes[taskCount++] = note;
  }

  Object task() {
    return tasks[taskCount - 1];
  }

  /** Takes the top task off, and returns its note. */
  int take() {
    return notes[--taskCount];
  }

  void push(double value) {
    if (valueCount == values.length) {
      values = Arrays.copyOf(values, grown(valueCount));
    }
    values[valueCount++] = value;
  }

  double pop() {
    return values[--valueCount];
  }

  double value(int index) {
    return values[index];
  }

  int valueCount() {
    return valueCount;
  }

  /** Moves the top {@code count} values down to {@code index}, and drops all that was between. */
  void slide(int count, int index) {
    for (int i = 0; i < count; i++) {
      values[index + i] = values[valueCount - count + i];
    }
    valueCount = index + count;
  }

  private int grown(int size) {
    if (size == MOST) {
      throw RuntimeError.overflowIn(deepest());
    }
    return GROWTH * size;
  }

  /** The function with the most calls under way. Those of one function always lie together. */
  private String deepest() {
    String deepest = "";
    Object current = null;
    for (int i = 0, calls = 0, most = 0; i < taskCount; i++) {
      if (tasks[i] instanceof CheckedFunction function) {
        calls = function.equals(current) ? calls + 1 : 1;
        current = function;
        deepest = calls > most ? function.name() : deepest;
        most = Math.max(most, calls);
      }
    }
    return deepest;
  }
}
