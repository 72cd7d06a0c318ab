package petit.compiler.interpreter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.semantic.CheckedFunction;

/** Is told of each call that the {@link Interpreter} makes, built-ins included. */
public interface CallListener {
  CallListener NONE = new CallListener() {};

  default void onCall(Invocation call) {}

  /**
   * Lets the listener compute a call itself, right after {@link #onCall}. Null means that it does
   * not.
   */
  default @Nullable Double runInstead(CheckedFunction callee, List<Double> arguments) {
    return null;
  }

  /** The innermost open call has ended. After a run-time error, the open calls never end. */
  default void onReturn(double result) {}
}
