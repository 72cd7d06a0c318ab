; Division of integers, where the divisor is not a literal.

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
  call i32 (i8*, i8*, ...) @sprintf(i8* %format, i8* @petit.error.division, i32 %line, i32 %column)
  call void @petit_check(i1 zeroext false, i8* %format, i8* @petit.file)
  unreachable
}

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

@petit.error.division = external constant i8 ; "%%s:%d:%d: runtime error: division by zero\n"
@petit.file = external constant i8 ; "the source file's name"

declare void @petit_check(i1 zeroext, i8*, i8*)
declare i32 @sprintf(i8*, i8*, ...)
