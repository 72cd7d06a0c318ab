; Compiled from Petit by petitc.

; factorial(integer n) : integer
define internal i32 @_factorial(i32 %n) {
entry:
  %0 = icmp ne i32 %n, 0
  br i1 %0, label %then.1, label %else.1
then.1:
  %1 = sub i32 %n, 1
  %2 = call i32 @_factorial(i32 %1)
  %3 = mul i32 %n, %2
  br label %end.1
else.1:
  br label %end.1
end.1:
  %4 = phi i32 [ %3, %then.1 ], [ 1, %else.1 ]
  ret i32 %4
}

; main(integer i) : integer
define internal i32 @_main(i32 %i) {
entry:
  %0 = call i32 @_read(i32 0)
  %1 = call i32 @_factorial(i32 %0)
  %2 = call i32 @_write(i32 %1)
  ret i32 %2
}

define i32 @main() {
entry:
  %status = call i32 @_main(i32 0)
  ret i32 %status
}

; read(integer)
define weak i32 @_read(i32 %again) {
entry:
  %end = alloca i8*
  %fresh = icmp eq i32 %again, 0
  br i1 %fresh, label %parse, label %done
parse:
  %word = call i8* @petit_read_word()
  %wide = call i64 @strtoll(i8* %word, i8** %end, i32 10)
  %value = trunc i64 %wide to i32
  store i32 %value, i32* @petit.read.last
  %widened = sext i32 %value to i64
  %fits = icmp eq i64 %widened, %wide
  %rest = load i8*, i8** %end
  %next = load i8, i8* %rest
  %whole = icmp eq i8 %next, 0
  %valid = and i1 %fits, %whole
  br i1 %valid, label %done, label %fail
done:
  %last = load i32, i32* @petit.read.last
  ret i32 %last
fail:
  call i32 (i32, i8*, ...) @dprintf(i32 2, i8* bitcast ([54 x i8]* @petit.read.error to i8*), i8* %word)
  call void @exit(i32 70)
  unreachable
}

; The next word of input, with "?" for each control character. It is empty at the end.
define weak i8* @petit_read_word() {
entry:
  call i32 @fflush(i8* null)
  br label %next
next:
  %length = phi i64 [ 0, %entry ], [ 0, %space ], [ %longer, %append ]
  %longer = add i64 %length, 1
  %old = load i8*, i8** @petit.word
  %word = call i8* @realloc(i8* %old, i64 %longer)
  store i8* %word, i8** @petit.word
  %place = getelementptr i8, i8* %word, i64 %length
  %c = call i32 @getchar()
  switch i32 %c, label %append [
    i32 -1, label %done   i32 9, label %space   i32 10, label %space  i32 11, label %space
    i32 12, label %space  i32 13, label %space  i32 32, label %space
  ]
space:
  %leading = icmp eq i64 %length, 0
  br i1 %leading, label %next, label %done
append:
  %control = icmp ult i32 %c, 32
  %shown = select i1 %control, i32 63, i32 %c
  %byte = trunc i32 %shown to i8
  store i8 %byte, i8* %place
  br label %next
done:
  store i8 0, i8* %place
  ret i8* %word
}

; write(integer). At link time, io.c replaces the weak functions.
define weak i32 @_write(i32 %value) {
entry:
  call i32 (i8*, ...) @printf(i8* bitcast ([4 x i8]* @petit.write.format to i8*), i32 %value)
  ret i32 0
}

@petit.read.error = weak constant [54 x i8] c"runtime error: input \22%.80s\22 is not a 32-bit integer\0A\00"
@petit.read.last = weak global i32 -1
@petit.word = weak global i8* null
@petit.write.format = weak constant [4 x i8] c"%d\0A\00"
declare i32 @dprintf(i32, i8*, ...)
declare i32 @fflush(i8*)
declare i32 @getchar()
declare i32 @printf(i8*, ...)
declare i64 @strtoll(i8*, i8**, i32)
declare i8* @realloc(i8*, i64)
declare void @exit(i32) cold noreturn
