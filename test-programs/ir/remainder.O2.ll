; Compiled from Petit by petitc.

; halve(integer n) : integer
define i32 @_halve(i32 %n) {
entry:
  %0 = srem i32 %n, 2
  %1 = icmp ne i32 %0, 0
  br i1 %1, label %then.1, label %else.1
then.1:
  %2 = sdiv i32 %n, 2
  %3 = add i32 %2, 1
  br label %end.1
else.1:
  %4 = ashr i32 %n, 1
  br label %end.1
end.1:
  %5 = phi i32 [ %3, %then.1 ], [ %4, %else.1 ]
  ret i32 %5
}

; modulo(integer a, integer b) : integer
define i32 @_modulo(i32 %a, i32 %b) {
entry:
  %0 = call i32 @petit.remainder(i32 %a, i32 %b, i32 3, i32 43)
  ret i32 %0
}

; The rest is run-time support. When you link with io.c, it replaces the weak functions.

; a - a / b * b. For 0 and -1, where srem is undefined, the division fails or leaves nothing.
define internal i32 @petit.remainder(i32 %a, i32 %b, i32 %line, i32 %column) {
entry:
  %next = add i32 %b, 1
  %ordinary = icmp ugt i32 %next, 1
  br i1 %ordinary, label %divide, label %special
divide:
  %remainder = srem i32 %a, %b
  ret i32 %remainder
special:
  call i32 @petit.divide(i32 %a, i32 %b, i32 %line, i32 %column)
  ret i32 0
}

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
  call void @petit_check(i1 zeroext false, i8* %format, i8* bitcast ([30 x i8]* @petit.file.46381ece to i8*))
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
@petit.file.46381ece = weak constant [30 x i8] c"test-programs/ir/remainder.pt\00"
declare i32 @close(i32)
declare i32 @dup2(i32, i32)
declare i32 @fflush(i8*)
declare i32 @printf(i8*, ...)
declare i32 @sprintf(i8*, i8*, ...)
declare void @exit(i32)
