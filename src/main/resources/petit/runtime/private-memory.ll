; The built-ins get and set, on a memory that main allocates and nothing outside can reach.
; LLVM inlines each to a comparison and a move.

; get(address)
define internal i32 @_get(i32 %address) {
entry:
  %memory = load i32*, i32** @petit.memory
  %inside = icmp ult i32 %address, 268435456
  br i1 %inside, label %load, label %zero
load:
  %index = zext i32 %address to i64
  %cell = getelementptr inbounds i32, i32* %memory, i64 %index
  %value = load i32, i32* %cell
  ret i32 %value
zero:
  ret i32 0
}

; set(address, value)
define internal i32 @_set(i32 %address, i32 %value) {
entry:
  %memory = load i32*, i32** @petit.memory
  %inside = icmp ult i32 %address, 268435456
  br i1 %inside, label %store, label %fail
store:
  %index = zext i32 %address to i64
  %cell = getelementptr inbounds i32, i32* %memory, i64 %index
  store i32 %value, i32* %cell
  ret i32 0
fail:
  call void @petit.set.fail(i8* @petit.set.error, i32 %address)
  unreachable
}

define internal void @petit.memory.prepare() noinline {
entry:
  %bytes = call i8* @petit_allocate()
  %granted = icmp ne i8* %bytes, null
  br i1 %granted, label %done, label %fail
done:
  %memory = bitcast i8* %bytes to i32*
  store i32* %memory, i32** @petit.memory
  ret void
fail:
  call void @petit.set.fail(i8* @petit.set.full, i32 0)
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

@petit.memory = internal global i32* null
@petit.set.error = external constant i8 ; "runtime error: address %d is outside 0 to 268435455\n"
@petit.set.full = external constant i8 ; "runtime error: out of memory\n"

declare i8* @calloc(i64, i64)
declare i32 @dprintf(i32, i8*, ...)
declare void @exit(i32) cold noreturn
declare i32 @fflush(i8*)
