; Compiled from Petit by petitc.

; f(integer a, integer b) : integer
define i32 @_f(i32 %a, i32 %b) {
entry:
  %0 = sdiv i32 %a, 2
  %1 = call i32 @petit.divide(i32 %a, i32 %b, i32 1, i32 37)
  %2 = add i32 %0, %1
  ret i32 %2
}

; The rest is run-time support. When you link with io.c, it replaces the weak functions.

; Integer division. sdiv is undefined for a divisor of 0, and for the minimum over -1.
define internal i32 @petit.divide(i32 %a, i32 %b, i32 %line, i32 %column) {
entry:
  %next = add i32 %b, 1
  %ordinary = icmp ugt i32 %next, 1
  br i1 %ordinary, label %divide, label %special
divide:
  %quotient = sdiv i32 %a, %b
  ret i32 %quotient
special:
  %zero = icmp eq i32 %b, 0
  br i1 %zero, label %fail, label %negate
negate:
  %negated = sub i32 0, %a
  ret i32 %negated
fail:
  call void @petit.divide.fail(i32 %line, i32 %column)
  unreachable
}

define internal void @petit.divide.fail(i32 %line, i32 %column) cold noinline noreturn {
entry:
  %format = alloca i8, i32 80
  call i32 (i8*, i8*, ...) @sprintf(i8* %format, i8* bitcast ([44 x i8]* @petit.error.division to i8*), i32 %line, i32 %column)
  call void @petit_check(i1 zeroext false, i8* %format, i8* bitcast ([29 x i8]* @petit.file.14a73264 to i8*))
  unreachable
}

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

@petit.error.division = weak constant [44 x i8] c"%%s:%d:%d: runtime error: division by zero\0A\00"
@petit.file.14a73264 = weak constant [29 x i8] c"test-programs/ir/division.pt\00"
declare i32 @close(i32)
declare i32 @dup2(i32, i32)
declare i32 @fflush(i8*)
declare i32 @printf(i8*, ...)
declare i32 @sprintf(i8*, i8*, ...)
declare void @exit(i32)
