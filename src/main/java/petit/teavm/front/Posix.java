package petit.teavm.front;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;
import org.teavm.interop.c.Include;

/** The functions of {@code src/main/c/front.h}. A name is bytes that end in 0. */
@Include(value = "front.h", isSystem = false)
final class Posix {
  private Posix() {}

  @Unmanaged
  static int argument(int index, byte[] into) {
    return argument(index, Address.ofData(into), into.length);
  }

  @Unmanaged
  static int read(byte[] name, byte[] into) {
    return read(Address.ofData(name), Address.ofData(into), into.length);
  }

  @Unmanaged
  static boolean mayWrite(byte[] name, boolean mayExist) {
    return mayWrite(Address.ofData(name), mayExist ? 1 : 0) != 0;
  }

  @Unmanaged
  static boolean makeFolder(byte[] name) {
    return makeFolder(Address.ofData(name)) != 0;
  }

  @Unmanaged
  static boolean replace(byte[] name, byte[] content) {
    return replace(Address.ofData(name), Address.ofData(content), content.length) != 0;
  }

  @Unmanaged
  static boolean print(int stream, byte[] content) {
    return print(stream, Address.ofData(content), content.length) != 0;
  }

  @Unmanaged
  @Import(name = "front_argument")
  private static native int argument(int index, Address into, int room);

  @Unmanaged
  @Import(name = "front_read")
  private static native int read(Address name, Address into, int room);

  @Unmanaged
  @Import(name = "front_may_write")
  private static native int mayWrite(Address name, int mayExist);

  @Unmanaged
  @Import(name = "front_make_folder")
  private static native int makeFolder(Address name);

  @Unmanaged
  @Import(name = "front_replace")
  private static native int replace(Address name, Address content, int length);

  @Unmanaged
  @Import(name = "front_print")
  private static native int print(int stream, Address content, int length);

  @Unmanaged
  @Import(name = "front_wants_color")
  static native int wantsColor();

  @Unmanaged
  @Import(name = "front_exit")
  static native void exit(int status);

  @Unmanaged
  @Import(name = "front_hand_over")
  static native void handOver();
}
