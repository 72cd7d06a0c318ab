; What the other files need to report a run-time error.

; Unless ok is true, prints the message on standard error and ends the program.
define weak void @petit_check(i1 zeroext %ok, i8* %format, i8* %text) {
  br i1 %ok, label %done, label %fail
fail:
  call i32 @fflush(i8* null)
  call i32 @close(i32 1)
  call i32 @dup2(i32 2, i32 1) ; C's stderr has no portable name, so printf is sent there.
  call i32 (i8*, ...) @printf(i8* %format, i8* %text)
  call void @exit(i32 70)
  unreachable
done:
  ret void
}

declare i32 @fflush(i8*)
declare i32 @close(i32)
declare i32 @dup2(i32, i32)
declare i32 @printf(i8*, ...)
declare void @exit(i32)
