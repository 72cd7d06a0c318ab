; What the other files need to report a run-time error.

; Keeps all earlier output, and returns a stream for standard error, whose name C libraries differ on.
define internal i8* @petit.errors() {
entry:
  call i32 @fflush(i8* null)
  %stream = call i8* @fdopen(i32 2, i8* @petit.errors.mode)
  ret i8* %stream
}

@petit.errors.mode = external constant i8 ; "w"
declare i8* @fdopen(i32, i8*)
declare i32 @fflush(i8*)
