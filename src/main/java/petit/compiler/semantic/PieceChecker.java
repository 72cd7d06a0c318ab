package petit.compiler.semantic;

import java.util.HashMap;
import java.util.Map;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;

/**
 * For the host: checks a very large program a piece at a time, and keeps no earlier piece alive. It
 * finds any error, but may word it wrongly. Its warnings are exact.
 */
public final class PieceChecker {
  private final FunctionTable table = new FunctionTable(CheckedProgram.empty());

  /**
   * To its callers, a function is only its types and whether it has effects. One stands for all
   * that are alike.
   */
  private final Map<String, CheckedFunction> representatives = new HashMap<>();

  public StageResult<CheckedProgram> check(Program piece) {
    StageResult<CheckedProgram> checked = new Checker(piece, table).checkAll();
    StringBuilder shape = new StringBuilder();
    for (CheckedFunction function : checked.value().functions()) {
      shape.setLength(0);
      shape.append(function.result.name().charAt(0)).append(function.hasEffects ? '!' : ' ');
      for (int i = 0; i < function.parameterCount(); i++) {
        shape.append(function.parameterType(i).name().charAt(0));
      }
      CheckedFunction earlier = representatives.putIfAbsent(shape.toString(), function);
      if (earlier != null) {
        table.replace(function.name(), earlier);
      }
    }
    return checked;
  }
}
