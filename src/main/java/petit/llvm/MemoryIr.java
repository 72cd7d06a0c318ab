package petit.llvm;

/** The IR of {@code get} and {@code set}. {@link ModuleEmitter} fills in $LINKAGE. */
final class MemoryIr {
  static final String GET =
      """
      ; get(address)
      define $LINKAGE i32 @_get(i32 %address) {
      entry:
        %size = load i32, i32* @petit.memory.size
        %inside = icmp ult i32 %address, %size
        br i1 %inside, label %load, label %outside
      load:
        %memory = load i32*, i32** @petit.memory
        %index = zext i32 %address to i64
        %cell = getelementptr inbounds i32, i32* %memory, i64 %index
        %value = load i32, i32* %cell
        ret i32 %value
      outside:
        ret i32 0
      }\
      """;

  static final String SET =
      """
      ; set(address, value)
      define $LINKAGE i32 @_set(i32 %address, i32 %value) {
      entry:
        %size = load i32, i32* @petit.memory.size
        %inside = icmp ult i32 %address, %size
        br i1 %inside, label %store, label %outside
      outside:
        call void @petit.set.prepare(i32 %address)
        br label %store
      store:
        %memory = load i32*, i32** @petit.memory
        %index = zext i32 %address to i64
        %cell = getelementptr inbounds i32, i32* %memory, i64 %index
        store i32 %value, i32* %cell
        ret i32 0
      }

      ; Allocates at the first set. Pages that the program never touches cost nothing.
      define internal void @petit.set.prepare(i32 %address) cold noinline {
      entry:
        %legal = icmp ult i32 %address, 268435456
        br i1 %legal, label %allocate, label %fail
      allocate:
        %bytes = call i8* @calloc(i64 268435456, i64 4)
        %granted = icmp ne i8* %bytes, null
        br i1 %granted, label %done, label %fail
      done:
        %memory = bitcast i8* %bytes to i32*
        store i32* %memory, i32** @petit.memory
        store i32 268435456, i32* @petit.memory.size
        ret void
      fail:
        %range = bitcast [53 x i8]* @petit.set.error to i8*
        %full = bitcast [30 x i8]* @petit.set.full to i8*
        %format = select i1 %legal, i8* %full, i8* %range
        call i32 @fflush(i8* null)
        call i32 (i32, i8*, ...) @dprintf(i32 2, i8* %format, i32 %address)
        call void @exit(i32 70)
        unreachable
      }
      @petit.set.error = weak constant [53 x i8] c"runtime error: address %d is outside 0 to 268435455\\0A\\00"
      @petit.set.full = weak constant [30 x i8] c"runtime error: out of memory\\0A\\00"\
      """;

  static final String MEMORY =
      """
      @petit.memory = $LINKAGE global i32* null
      @petit.memory.size = $LINKAGE global i32 0\
      """;

  private MemoryIr() {}
}
