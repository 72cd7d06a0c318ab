package petit.compiler.llvm;

/** The IR of checked division. {@link ModuleEmitter} fills in the words that start with $. */
final class ArithmeticIr {
  static final String DIVIDE =
      """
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
        %format = bitcast [43 x i8]* @petit.divide.error to i8*
        %file = bitcast $FILE_TYPE* $FILE_GLOBAL to i8*
        call i32 @fflush(i8* null)
        call i32 (i32, i8*, ...) @dprintf(i32 2, i8* %format, i8* %file, i32 %line, i32 %column)
        call void @exit(i32 70)
        unreachable
      }
      @petit.divide.error = weak constant [43 x i8] c"%s:%d:%d: runtime error: division by zero\\0A\\00"
      $FILE_GLOBAL = weak constant $FILE_TYPE c$FILE_TEXT\
      """;

  static final String REMAINDER =
      """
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
      }\
      """;

  private ArithmeticIr() {}
}
