package petit.compiler.interpreter;

/** Is told of each call that the {@link Interpreter} makes, built-ins included. */
public interface CallListener {
  CallListener NONE = new CallListener() {};

  default void onCall(Invocation call) {}

  /** The innermost open call has ended. After a run-time error, the open calls never end. */
  default void onReturn(double result) {}
}
