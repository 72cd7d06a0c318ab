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
  %errors = call i8* @petit_errors()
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
  %errors = call i8* @petit_errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* @petit.double.error, i8* %word)
  call void @exit(i32 70)
  unreachable
}

; The next word of input, as an error would quote it. It is empty at the end.
define weak i8* @petit_read_word() {
entry:
  call i32 @fflush(i8* null)
  call void @petit.input.find()
  store i32 0, i32* @petit.input.missing
  br label %next
next:
  %length = phi i32 [ 0, %entry ], [ 0, %space ], [ %longer, %append ]
  %room = add i32 %length, 16
  %size = inttoptr i32 %room to i8* ; a size_t is as wide as a pointer
  %old = load i8*, i8** @petit.word
  %word = call i8* @realloc(i8* %old, i8* %size)
  store i8* %word, i8** @petit.word
  %c = call i32 @getchar()
  switch i32 %c, label %append [
    i32 -1, label %done   i32 9, label %space   i32 10, label %space  i32 11, label %space
    i32 12, label %space  i32 13, label %space  i32 32, label %space
  ]
space:
  store i1 true, i1* @petit.input.started
  %leading = icmp eq i32 %length, 0
  br i1 %leading, label %next, label %done
append:
  %longer = call i32 @petit.input.append(i8* %word, i32 %length, i32 %c)
  br label %next
done:
  %end = getelementptr i8, i8* %word, i32 %length
  store i8 0, i8* %end
  ret i8* %word
}

; Adds a byte of UTF-8 to a word, and returns the new length. It follows append_byte in io.c.
define internal i32 @petit.input.append(i8* %word, i32 %length, i32 %c) {
entry:
  %missing = load i32, i32* @petit.input.missing
  %inside = icmp ne i32 %missing, 0
  %kind = lshr i32 %c, 6
  %isLater = icmp eq i32 %kind, 2
  %continues = and i1 %inside, %isLater
  br i1 %continues, label %later, label %first
first:
  %two = icmp uge i32 %c, 194
  %three = icmp uge i32 %c, 224
  %four = icmp uge i32 %c, 240
  %atMostOne = zext i1 %two to i32
  %atMostTwo = select i1 %three, i32 2, i32 %atMostOne
  %toCome = select i1 %four, i32 3, i32 %atMostTwo
  %mask = lshr i32 127, %toCome
  %highBits = and i32 %c, %mask
  store i32 %toCome, i32* @petit.input.missing
  store i32 %highBits, i32* @petit.input.code
  store i32 %length, i32* @petit.input.start
  %afterSpace = sub i32 %c, 33
  %visible = icmp ult i32 %afterSpace, 94
  %ascii = icmp ult i32 %c, 128
  %hiddenFormat = select i1 %ascii, i8* @petit.input.character, i8* @petit.input.byte
  %firstFormat = select i1 %visible, i8* @petit.input.plain, i8* %hiddenFormat
  br label %print
later:
  %earlier = load i32, i32* @petit.input.code
  %shifted = shl i32 %earlier, 6
  %lowBits = and i32 %c, 63
  %code = or i32 %shifted, %lowBits
  %fewer = sub i32 %missing, 1
  store i32 %code, i32* @petit.input.code
  store i32 %fewer, i32* @petit.input.missing
  %complete = icmp eq i32 %fewer, 0
  br i1 %complete, label %whole, label %print
whole:
  %start = load i32, i32* @petit.input.start
  %started = load i1, i1* @petit.input.started
  store i1 true, i1* @petit.input.started
  %isMark = icmp eq i32 %code, 65279
  %startsWord = icmp eq i32 %start, 0
  %startsInput = select i1 %started, i1 false, i1 %startsWord
  %skip = and i1 %isMark, %startsInput
  %afterSigns = sub i32 %code, 192
  %isLetter = icmp ult i32 %afterSigns, 400
  %fits = icmp ult i32 %start, 79
  %shown = and i1 %isLetter, %fits
  %firstByte = or i32 %earlier, 192
  %wholeFormat = select i1 %shown, i8* @petit.input.letter, i8* @petit.input.character
  %wholeValue = select i1 %shown, i32 %firstByte, i32 %code
  br i1 %skip, label %skipped, label %print
print:
  %at = phi i32 [ %length, %first ], [ %length, %later ], [ %start, %whole ]
  %format = phi i8* [ %firstFormat, %first ], [ @petit.input.byte, %later ], [ %wholeFormat, %whole ]
  %value = phi i32 [ %c, %first ], [ %c, %later ], [ %wholeValue, %whole ]
  %place = getelementptr i8, i8* %word, i32 %at
  %added = call i32 (i8*, i8*, ...) @sprintf(i8* %place, i8* %format, i32 %value, i32 %c)
  %longer = add i32 %at, %added
  ret i32 %longer
skipped:
  ret i32 0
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
  %errors = call i8* @petit_errors()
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
@petit.input.started = weak global i1 false
@petit.input.start = weak global i32 0
@petit.input.code = weak global i32 0
@petit.input.missing = weak global i32 0
@petit.input.plain = external constant i8 ; "%c"
@petit.input.letter = external constant i8 ; "%c%c"
@petit.input.character = external constant i8 ; "<U+%04X>"
@petit.input.byte = external constant i8 ; "<0x%02X>"
@petit.read.last = weak global i32 -1
@petit.double.last = weak global double -1.0
@petit.word = weak global i8* null
@petit.double.letters = external constant i8 ; "nNxX"
@petit.read.error = external constant i8 ; "runtime error: input "%.80s" is not a 32-bit integer\n"
@petit.double.error = external constant i8 ; "runtime error: input "%.80s" is not a number\n"

declare i8* @petit_errors()
declare i32 @fprintf(i8*, i8*, ...)
declare void @exit(i32) cold noreturn
declare i32 @fflush(i8*)
declare i32 @getchar()
declare i32 @sprintf(i8*, i8*, ...)
declare i8* @realloc(i8*, i8*)
declare i8* @strpbrk(i8*, i8*)
declare double @strtod(i8*, i8**)
declare i64 @strtoll(i8*, i8**, i32)
declare i32 @dup2(i32, i32)
declare i32 @open(i8*, i32, ...)
declare i32 @strcmp(i8*, i8*)
