package petit.compiler.llvm;

import petit.compiler.ast.Expression;

/**
 * Writes the labels and instructions of one function, and numbers its temporaries. In an
 * instruction, each {@code $} stands for the next of the values.
 */
final class InstructionWriter {
  private final ModuleEmitter module;
  private int temporaries;
  private String currentLabel = "";

  InstructionWriter(ModuleEmitter module) {
    this.module = module;
  }

  /** Starts a basic block. */
  void label(String label) {
    currentLabel = label;
    module.out.add(label).line(":");
  }

  String currentLabel() {
    return currentLabel;
  }

  /** Writes an instruction that has a result, and returns the new temporary that holds it. */
  String value(Expression origin, String instruction, String... values) {
    String temporary = IrText.temporary(temporaries++);
    module.out.format("  $ = ", temporary).format(instruction, values);
    endLine(origin);
    return temporary;
  }

  /** Writes an instruction that has no result. */
  void instruction(Expression origin, String instruction, String... values) {
    module.out.add("  ").format(instruction, values);
    endLine(origin);
  }

  /** Writes a line that belongs to no expression. */
  void line(String text) {
    module.out.add("  ").line(text);
  }

  private void endLine(Expression origin) {
    if (module.listener != null) {
      module.listener.onInstruction(module.out.lineCount(), origin);
    }
    module.out.line(module.debug == null ? "" : module.debug.location(origin.position()));
  }
}
