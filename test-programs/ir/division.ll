; Compiled from Petit by petitc.

; f(integer a, integer b) : integer
define i32 @_f(i32 %a, i32 %b) {
entry:
  %0 = sdiv i32 %a, 2
  %1 = call i32 @petit.divide(i32 %a, i32 %b, i32 1, i32 37)
  %2 = add i32 %0, %1
  ret i32 %2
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
  %errors = call i8* @petit_errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* bitcast ([43 x i8]* @petit.divide.error to i8*), i8* bitcast ([29 x i8]* @petit.file.14a73264 to i8*), i32 %line, i32 %column)
  call void @exit(i32 70)
  unreachable
}

; Keeps all earlier output, and returns a stream for standard error, whose name C libraries differ on.
define weak i8* @petit_errors() {
entry:
  call i32 @fflush(i8* null)
  %stream = call i8* @fdopen(i32 2, i8* bitcast ([2 x i8]* @petit.errors.mode to i8*))
  %closed = icmp eq i8* %stream, null
  br i1 %closed, label %discard, label %done
done:
  ret i8* %stream
discard:
  %nowhere = call i8* @fopen(i8* bitcast ([10 x i8]* @petit.errors.nowhere to i8*), i8* bitcast ([2 x i8]* @petit.errors.mode to i8*))
  ret i8* %nowhere
}

@petit.divide.error = weak constant [43 x i8] c"%s:%d:%d: runtime error: division by zero\0A\00"
@petit.errors.mode = weak constant [2 x i8] c"w\00"
@petit.errors.nowhere = weak constant [10 x i8] c"/dev/null\00"
@petit.file.14a73264 = weak constant [29 x i8] c"test-programs/ir/division.pt\00"
declare i32 @fflush(i8*)
declare i32 @fprintf(i8*, i8*, ...)
declare i8* @fdopen(i32, i8*)
declare i8* @fopen(i8*, i8*)
declare void @exit(i32) cold noreturn
