; The built-in write.

; write(integer). At link time, io.c replaces the weak functions.
define weak i32 @_write(i32 %value) {
entry:
  call void @petit_keep_output()
  call i32 (i8*, ...) @printf(i8* @petit.write.format, i32 %value)
  ret i32 0
}

; write(double): 15, 16 or 17 digits, whichever first reads back equal.
define internal i32 @petit.write.double(double %value) {
entry:
  %text = alloca i8, i32 32
  call void @petit_keep_output()
  %nan = fcmp uno double %value, 0.0
  br i1 %nan, label %unsigned, label %try
try:
  %digits = phi i32 [ 15, %entry ], [ %more, %try ]
  call i32 (i8*, i8*, ...) @sprintf(i8* %text, i8* @petit.digits.format, i32 %digits, double %value)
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

; From the first write on, SIGINT and SIGTERM do not lose what C has buffered.
define weak void @petit_keep_output() {
entry:
  %kept = load i1, i1* @petit.output.kept
  store i1 true, i1* @petit.output.kept
  br i1 %kept, label %done, label %catch
catch:
  %handler = bitcast void (i32)* @petit.output.stop to i8*
  call i8* @signal(i32 2, i8* %handler)
  call i8* @signal(i32 15, i8* %handler)
  br label %done
done:
  ret void
}

define weak void @petit.output.stop(i32 %number) {
entry:
  call i8* @signal(i32 %number, i8* null)
  call i32 @fflush(i8* null)
  call i32 @raise(i32 %number)
  ret void
}

@petit.output.kept = weak global i1 false
@petit.write.format = external constant i8 ; "%d\n"
@petit.digits.format = external constant i8 ; "%.*g"
@petit.nan = external constant i8 ; "nan"

declare i32 @printf(i8*, ...)
declare i32 @puts(i8*)
declare i32 @sprintf(i8*, i8*, ...)
declare double @strtod(i8*, i8**)
declare i32 @fflush(i8*)
declare i32 @raise(i32)
declare i8* @signal(i32, i8*)
