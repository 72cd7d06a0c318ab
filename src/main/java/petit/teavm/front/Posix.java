package petit.teavm.front;

import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;
import org.teavm.interop.c.Include;

/**
 * The C functions that {@code src/main/c/front.h} declares and describes. TeaVM passes an array as
 * a pointer to its first element. A file name must end with a zero byte.
 *
 * <p>The garbage collector may move an array, so a later argument of the call must not allocate.
 */
@Include(value = "front.h", isSystem = false)
@Unmanaged
final class Posix {
  private Posix() {}

  @Import(name = "front_argument")
  static native int argument(int index);

  @Import(name = "front_read")
  static native int read(byte[] name, int limit);

  @Import(name = "front_peek_input")
  static native int peekInput(int limit);

  @Import(name = "front_consume_input")
  static native boolean consumeInput(int unused);

  @Import(name = "front_reason")
  static native int reason();

  @Import(name = "front_pipe_is_closed")
  static native boolean pipeIsClosed();

  @Import(name = "front_names_tool")
  static native boolean namesTool();

  @Import(name = "front_busy_milliseconds")
  static native int busyMilliseconds();

  @Import(name = "front_take")
  static native void take(byte[] into, int length);

  @Import(name = "front_may_write")
  static native boolean mayWrite(byte[] name, boolean mayExist);

  @Import(name = "front_make_folder")
  static native boolean makeFolder(byte[] name);

  @Import(name = "front_replace")
  static native boolean replace(byte[] name, byte[] content, int length);

  @Import(name = "front_print")
  static native boolean print(int stream, byte[] content, int length);

  @Import(name = "front_wants_color")
  static native boolean wantsColor();

  @Import(name = "front_exit")
  static native void exit(int status);

  @Import(name = "front_fall_back")
  static native void fallBack();
}
