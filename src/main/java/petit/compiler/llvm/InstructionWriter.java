package petit.compiler.llvm;

import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.text.Output;

/** Writes the blocks and instructions of one function, and numbers their values. */
final class InstructionWriter {
  private final ModuleEmitter module;
  private final Output out;
  private int temporaries;
  private String block = "";

  InstructionWriter(ModuleEmitter module) {
    this.module = module;
    this.out = module.out;
  }

  /** The label of the block being written. */
  String block() {
    return block;
  }

  void startBlock(String label) {
    block = label;
    out.add(label).line(":");
  }

  /** Starts an instruction without a result. */
  Output start() {
    return out.add("  ");
  }

  /** Starts an instruction whose result {@link #endValue} will name. */
  Output startValue() {
    return start().add('%').add(temporaries).add(" = ");
  }

  String endValue(Expression origin) {
    end(origin);
    return module.names.temporary.get(temporaries++);
  }

  /** Ends an instruction that was written for {@code origin}. */
  void end(Expression origin) {
    if (module.debug != null) {
      int offset = origin instanceof Binary binary ? binary.operatorStart() : origin.start();
      out.add(module.debug.location(offset));
    }
    if (module.origins != null) {
      module.origins.instruction(out.lineCount(), origin);
    }
    out.endLine();
  }

  void jump(String label, Expression origin) {
    start().add("br label %").add(label);
    end(origin);
  }
}
