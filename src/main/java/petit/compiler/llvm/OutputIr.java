package petit.compiler.llvm;

/** The IR of {@code write}. */
final class OutputIr {
  static final String WRITE =
      """
      ; write(integer). At link time, io.c replaces the weak functions.
      define weak i32 @_write(i32 %value) {
      entry:
        %format = bitcast [4 x i8]* @petit.write.format to i8*
        call i32 (i8*, ...) @printf(i8* %format, i32 %value)
        ret i32 0
      }
      @petit.write.format = weak constant [4 x i8] c"%d\\0A\\00"\
      """;

  static final String WRITE_DOUBLE =
      """
      ; write(double): 15, 16 or 17 digits, whichever first reads back equal.
      define internal i32 @petit.write.double(double %value) {
      entry:
        %text = alloca i8, i32 32
        %format = bitcast [5 x i8]* @petit.digits.format to i8*
        %nan = fcmp uno double %value, 0.0
        br i1 %nan, label %unsigned, label %try
      try:
        %digits = phi i32 [ 15, %entry ], [ %more, %try ]
        call i32 (i8*, i64, i8*, ...) @snprintf(i8* %text, i64 32, i8* %format, i32 %digits, double %value)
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
        call i32 @puts(i8* bitcast ([4 x i8]* @petit.nan to i8*))
        ret i32 0
      }
      @petit.digits.format = weak constant [5 x i8] c"%.*g\\00"
      @petit.nan = weak constant [4 x i8] c"nan\\00"\
      """;

  private OutputIr() {}
}
