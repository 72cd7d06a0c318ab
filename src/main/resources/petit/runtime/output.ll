; The built-in write. Each line is flushed at once, so a signal cannot lose it. io.c has a faster way.

; write(integer)
define weak i32 @_write(i32 %value) {
  %printed = call i32 (i8*, ...) @printf(i8* @petit.format.integer, i32 %value)
  %flushed = call i32 @fflush(i8* null)
  %either = or i32 %printed, %flushed ; It is negative if one of them failed.
  %written = icmp sge i32 %either, 0
  call void @petit_check(i1 zeroext %written, i8* @petit.error.write, i8* null)
  ret i32 0
}

; write(double): 15, 16 or 17 digits, whichever first reads back equal.
define internal i32 @petit.write.double(double %value) {
entry:
  %text = alloca i8, i32 32
  %nan = fcmp uno double %value, 0.0
  br i1 %nan, label %unsigned, label %try
try:
  %digits = phi i32 [ 15, %entry ], [ %more, %try ]
  call i32 (i8*, i8*, ...) @sprintf(i8* %text, i8* @petit.format.double, i32 %digits, double %value)
  %back = call double @strtod(i8* %text, i8** null)
  %equal = fcmp oeq double %back, %value
  %last = icmp eq i32 %digits, 17
  %done = or i1 %equal, %last
  %more = add i32 %digits, 1
  br i1 %done, label %print, label %try
print:
  call void @petit_write_line(i8* %text)
  ret i32 0
unsigned: ; C would show the sign of a NaN.
  call void @petit_write_line(i8* @petit.nan.line)
  ret i32 0
}

; Prints a text that includes its line end.
define weak void @petit_write_line(i8* %line) {
  %printed = call i32 (i8*, ...) @printf(i8* @petit.format.line, i8* %line)
  %flushed = call i32 @fflush(i8* null)
  %either = or i32 %printed, %flushed ; It is negative if one of them failed.
  %written = icmp sge i32 %either, 0
  call void @petit_check(i1 zeroext %written, i8* @petit.error.write, i8* null)
  ret void
}

@petit.format.integer = external constant i8 ; "%d\n"
@petit.format.double = external constant i8 ; "%.*g\n"
@petit.format.line = external constant i8 ; "%s"
@petit.nan.line = external constant i8 ; "nan\n"
@petit.error.write = external constant i8 ; "runtime error: cannot write the output\n"

declare void @petit_check(i1 zeroext, i8*, i8*)
declare i32 @printf(i8*, ...)
declare i32 @sprintf(i8*, i8*, ...)
declare double @strtod(i8*, i8**)
declare i32 @fflush(i8*)
