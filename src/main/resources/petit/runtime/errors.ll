; What the other files need to report a run-time error.

; Keeps all earlier output, and returns a stream for standard error, whose name C libraries differ on.
define weak i8* @petit_errors() {
entry:
  call i32 @fflush(i8* null)
  %stream = call i8* @fdopen(i32 2, i8* @petit.errors.mode)
  %closed = icmp eq i8* %stream, null
  br i1 %closed, label %discard, label %done
done:
  ret i8* %stream
discard:
  %nowhere = call i8* @fopen(i8* @petit.errors.nowhere, i8* @petit.errors.mode)
  ret i8* %nowhere
}

@petit.errors.mode = external constant i8 ; "w"
@petit.errors.nowhere = external constant i8 ; "/dev/null"
declare i8* @fdopen(i32, i8*)
declare i8* @fopen(i8*, i8*)
declare i32 @fflush(i8*)
