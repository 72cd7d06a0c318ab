; The built-in read.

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
  %errors = call i8* @petit.errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* @petit.read.error, i8* %word)
  call void @exit(i32 70)
  unreachable
}

; read(double). strtod would also take "inf", "nan" and hexadecimal, which have an n or an x.
define internal double @petit.read.double(double %again) {
entry:
  %end = alloca i8*
  %fresh = fcmp oeq double %again, 0.0
  br i1 %fresh, label %parse, label %done
parse:
  %word = call i8* @petit_read_word()
  %value = call double @strtod(i8* %word, i8** %end)
  store double %value, double* @petit.double.last
  %letter = call i8* @strpbrk(i8* %word, i8* @petit.double.letters)
  %plain = icmp eq i8* %letter, null
  %rest = load i8*, i8** %end
  %next = load i8, i8* %rest
  %whole = icmp eq i8 %next, 0
  %valid = and i1 %plain, %whole
  br i1 %valid, label %done, label %fail
done:
  %last = load double, double* @petit.double.last
  ret double %last
fail:
  %errors = call i8* @petit.errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* @petit.double.error, i8* %word)
  call void @exit(i32 70)
  unreachable
}

; The next word of input, with "?" for each control character. It is empty at the end.
define weak i8* @petit_read_word() {
entry:
  call i32 @fflush(i8* null)
  call void @petit.input.find()
  br label %next
next:
  %length = phi i64 [ 0, %entry ], [ 0, %space ], [ %longer, %append ]
  %longer = add i64 %length, 1
  %old = load i8*, i8** @petit.word
  %size = inttoptr i64 %longer to i8* ; a size_t is as wide as a pointer
  %word = call i8* @realloc(i8* %old, i8* %size)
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

; When lli has read the module from standard input, that is used up, and the program is named "-".
define internal void @petit.input.prepare(i8** %arguments) {
entry:
  %name = load i8*, i8** %arguments
  %order = call i32 @strcmp(i8* %name, i8* @petit.input.dash)
  %usedUp = icmp eq i32 %order, 0
  store i1 %usedUp, i1* @petit.input.usedUp
  ret void
}

; The first read then turns to the terminal, or says that there is none.
define internal void @petit.input.find() {
entry:
  %usedUp = load i1, i1* @petit.input.usedUp
  store i1 false, i1* @petit.input.usedUp
  br i1 %usedUp, label %open, label %done
open:
  %terminal = call i32 (i8*, i32, ...) @open(i8* @petit.input.terminal, i32 0)
  %found = icmp sge i32 %terminal, 0
  br i1 %found, label %use, label %say
use:
  call i32 @dup2(i32 %terminal, i32 0)
  br label %done
say:
  %errors = call i8* @petit.errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* @petit.input.lacking)
  call i32 @fflush(i8* null)
  br label %done
done:
  ret void
}

@petit.input.usedUp = weak global i1 false
@petit.input.dash = external constant i8 ; "-"
@petit.input.terminal = external constant i8 ; "/dev/tty"
@petit.input.lacking = external constant i8 ; "warning: input is not available, as lli has read the program from it; use `petitc run FILE`, or `lli <(petitc FILE)`\n"
@petit.read.last = weak global i32 -1
@petit.double.last = weak global double -1.0
@petit.word = weak global i8* null
@petit.double.letters = external constant i8 ; "nNxX"
@petit.read.error = external constant i8 ; "runtime error: input "%.80s" is not a 32-bit integer\n"
@petit.double.error = external constant i8 ; "runtime error: input "%.80s" is not a number\n"

declare i8* @petit.errors()
declare i32 @fprintf(i8*, i8*, ...)
declare void @exit(i32) cold noreturn
declare i32 @fflush(i8*)
declare i32 @getchar()
declare i8* @realloc(i8*, i8*)
declare i8* @strpbrk(i8*, i8*)
declare double @strtod(i8*, i8**)
declare i64 @strtoll(i8*, i8**, i32)
declare i32 @dup2(i32, i32)
declare i32 @open(i8*, i32, ...)
declare i32 @strcmp(i8*, i8*)
