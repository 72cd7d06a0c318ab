; The built-ins get and set, on a memory that main allocates and nothing outside can reach.
; LLVM inlines each to a comparison and a move. The rest is in memory.ll.

; get(address). The freeze changes no value. It keeps LLVM from rewriting a loop's counter in a slower way.
define internal i32 @_get(i32 %given) {
entry:
  %address = freeze i32 %given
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
define internal i32 @_set(i32 %address, i32 %value) {
entry:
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

@petit.memory = external global i32*
@petit.memory.cells = external global i32
declare void @petit.set.fail(i32)
