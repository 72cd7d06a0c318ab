; The built-in write.

; write(integer). At link time, io.c replaces the weak functions.
define weak i32 @_write(i32 %value) {
entry:
  call i32 (i8*, ...) @printf(i8* @petit.write.format, i32 %value)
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
  call i32 (i8*, i64, i8*, ...) @snprintf(i8* %text, i64 32, i8* @petit.digits.format, i32 %digits, double %value)
  %back = call double @strtod(i8* %text, i8** null)
  %equal = fcmp oeq double %back, %value
  %last = icmp eq i32 %digits, 17
  %done = or i1 %equal, %last
  %more = add i32 %digits, 1
  br i1 %done, label %print, label %try
print:
  call i32 @puts(i8* %text)
  ret i32 0
unsigned: ; C would show the sign of a NaN.
  call i32 @puts(i8* @petit.nan)
  ret i32 0
}

@petit.write.format = external constant i8 ; "%d\n"
@petit.digits.format = external constant i8 ; "%.*g"
@petit.nan = external constant i8 ; "nan"

declare i32 @printf(i8*, ...)
declare i32 @puts(i8*)
declare i32 @snprintf(i8*, i64, i8*, ...)
declare double @strtod(i8*, i8**)
