; The built-ins get and set, on a memory that the first set allocates.

; get(address)
define weak i32 @_get(i32 %address) {
entry:
  %memory = load i32*, i32** @petit.memory
  %cells = load i32, i32* @petit.memory.cells
  %inside = icmp ult i32 %address, %cells
  br i1 %inside, label %load, label %zero
load:
  %index = zext i32 %address to i64
  %cell = getelementptr i32, i32* %memory, i64 %index
  %value = load i32, i32* %cell
  ret i32 %value
zero:
  ret i32 0
}

; set(address, value)
define weak i32 @_set(i32 %address, i32 %value) {
entry:
  call void @petit.memory.prepare()
  %memory = load i32*, i32** @petit.memory
  %cells = load i32, i32* @petit.memory.cells
  %inside = icmp ult i32 %address, %cells
  br i1 %inside, label %store, label %fail
store:
  %index = zext i32 %address to i64
  %cell = getelementptr i32, i32* %memory, i64 %index
  store i32 %value, i32* %cell
  ret i32 0
fail:
  call void @petit.set.fail(i32 %address)
  unreachable
}

; Allocates the memory, once. Under "ulimit -v" there may be room for only the lower addresses.
define internal void @petit.memory.prepare() noinline {
entry:
  %had = load i32, i32* @petit.memory.cells
  %first = icmp eq i32 %had, 0
  br i1 %first, label %try, label %done
try:
  %cells = phi i32 [ 268435456, %entry ], [ %half, %try ]
  %bytes = call i8* @petit_reserve(i32 %cells)
  %half = lshr i32 %cells, 1
  %refused = icmp eq i8* %bytes, null
  %some = icmp ne i32 %cells, 0
  %again = and i1 %refused, %some
  br i1 %again, label %try, label %keep
keep:
  %memory = bitcast i8* %bytes to i32*
  store i32* %memory, i32** @petit.memory
  store i32 %cells, i32* @petit.memory.cells
  br label %done
done:
  ret void
}

; Pages that the program never touches cost nothing. A size_t is passed as a pointer, which has its width.
define weak i8* @petit_reserve(i32 %cells) {
entry:
  %count = inttoptr i32 %cells to i8*
  %bytes = call i8* @calloc(i8* %count, i8* inttoptr (i32 4 to i8*))
  ret i8* %bytes
}

define internal void @petit.set.fail(i32 %address) cold noinline noreturn {
entry:
  %message = alloca i8, i32 80
  %valid = icmp ult i32 %address, 268435456
  %format = select i1 %valid, i8* @petit.error.memory, i8* @petit.error.address
  call i32 (i8*, i8*, ...) @sprintf(i8* %message, i8* %format, i32 %address)
  call void @petit_check(i1 zeroext false, i8* %message, i8* null)
  unreachable
}

@petit.memory = weak global i32* null
@petit.memory.cells = weak global i32 0
@petit.error.address = external constant i8 ; "runtime error: address %d is outside 0 to 268435455\n"
@petit.error.memory = external constant i8 ; "runtime error: out of memory\n"

declare void @petit_check(i1 zeroext, i8*, i8*)
declare i8* @calloc(i8*, i8*) nobuiltin ; Without nobuiltin, opt 15 aborts at these parameter types.
declare i32 @sprintf(i8*, i8*, ...)
