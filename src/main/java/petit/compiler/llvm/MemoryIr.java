package petit.compiler.llvm;

/**
 * The IR of {@code get} and {@code set}. {@link ModuleEmitter} fills in $LINKAGE, and $READY where
 * {@code main} allocates the memory beforehand, so that LLVM can drop the tests for null.
 */
final class MemoryIr {
  static final String GET =
      """
      ; get(address)
      define $LINKAGE i32 @_get(i32 %address) {
      entry:
        %memory = load i32*, i32** @petit.memory$READY
        %allocated = icmp ne i32* %memory, null
        %inside = icmp ult i32 %address, 268435456
        %stored = and i1 %allocated, %inside
        br i1 %stored, label %load, label %zero
      load:
        %index = zext i32 %address to i64
        %cell = getelementptr inbounds i32, i32* %memory, i64 %index
        %value = load i32, i32* %cell
        ret i32 %value
      zero:
        ret i32 0
      }\
      """;

  static final String SET =
      """
      ; set(address, value)
      define $LINKAGE i32 @_set(i32 %address, i32 %value) {
      entry:
        %inside = icmp ult i32 %address, 268435456
        br i1 %inside, label %check, label %fail
      check:
        %old = load i32*, i32** @petit.memory$READY
        %allocated = icmp ne i32* %old, null
        br i1 %allocated, label %store, label %allocate
      allocate:
        %new = call i32* @petit.set.prepare()
        br label %store
      store:
        %memory = phi i32* [ %old, %check ], [ %new, %allocate ]
        %index = zext i32 %address to i64
        %cell = getelementptr inbounds i32, i32* %memory, i64 %index
        store i32 %value, i32* %cell
        ret i32 0
      fail:
        call void @petit.set.fail(i8* bitcast ([53 x i8]* @petit.set.error to i8*), i32 %address)
        unreachable
      }

      define internal i32* @petit.set.prepare() noinline {
      entry:
        %bytes = call i8* @petit_allocate()
        %granted = icmp ne i8* %bytes, null
        br i1 %granted, label %done, label %fail
      done:
        %memory = bitcast i8* %bytes to i32*
        store i32* %memory, i32** @petit.memory
        ret i32* %memory
      fail:
        call void @petit.set.fail(i8* bitcast ([30 x i8]* @petit.set.full to i8*), i32 0)
        unreachable
      }

      ; Pages that the program never touches cost nothing.
      define weak i8* @petit_allocate() {
      entry:
        %bytes = call i8* @calloc(i64 268435456, i64 4)
        ret i8* %bytes
      }

      define internal void @petit.set.fail(i8* %format, i32 %address) cold noinline noreturn {
      entry:
        call i32 @fflush(i8* null)
        call i32 (i32, i8*, ...) @dprintf(i32 2, i8* %format, i32 %address)
        call void @exit(i32 70)
        unreachable
      }
      @petit.set.error = weak constant [53 x i8] c"runtime error: address %d is outside 0 to 268435455\\0A\\00"
      @petit.set.full = weak constant [30 x i8] c"runtime error: out of memory\\0A\\00"\
      """;

  static final String MEMORY = "@petit.memory = $LINKAGE global i32* null";

  private MemoryIr() {}
}
