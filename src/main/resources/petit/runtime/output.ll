; The built-in write. Each line is flushed at once, so a signal cannot lose it. io.c has a faster way.

; write(integer). At link time, io.c replaces the weak functions.
define weak i32 @_write(i32 %value) {
entry:
  call i32 (i8*, ...) @printf(i8* @petit.write.format, i32 %value)
  call i32 @fflush(i8* null)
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
  call i32 (i8*, i8*, ...) @sprintf(i8* %text, i8* @petit.double.format, i32 %digits, double %value)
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

define weak void @petit_write_line(i8* %line) {
entry:
  call i32 (i8*, ...) @printf(i8* @petit.line.format, i8* %line)
  call i32 @fflush(i8* null)
  ret void
}

@petit.write.format = external constant i8 ; "%d\n"
@petit.double.format = external constant i8 ; "%.*g\n"
@petit.line.format = external constant i8 ; "%s"
@petit.nan.line = external constant i8 ; "nan\n"

declare i32 @printf(i8*, ...)
declare i32 @sprintf(i8*, i8*, ...)
declare double @strtod(i8*, i8**)
declare i32 @fflush(i8*)
