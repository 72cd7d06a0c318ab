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

define i32 @main(i32 %count, i8** %arguments) {
entry:
  call void @petit.input.prepare(i8** %arguments)
  call void @petit.signals.restart()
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
  %errors = call i8* @petit_errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* bitcast ([54 x i8]* @petit.read.error to i8*), i8* %word)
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

; The first read then turns to the terminal, or says that there is none.
define internal void @petit.input.find() {
entry:
  %usedUp = load i1, i1* @petit.input.usedUp
  store i1 false, i1* @petit.input.usedUp
  br i1 %usedUp, label %open, label %done
open:
  %terminal = call i32 (i8*, i32, ...) @open(i8* bitcast ([9 x i8]* @petit.input.terminal to i8*), i32 0)
  %found = icmp sge i32 %terminal, 0
  br i1 %found, label %use, label %say
use:
  call i32 @dup2(i32 %terminal, i32 0)
  br label %done
say:
  %errors = call i8* @petit_errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* bitcast ([118 x i8]* @petit.input.lacking to i8*))
  call i32 @fflush(i8* null)
  br label %done
done:
  ret void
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
  %hiddenFormat = select i1 %ascii, i8* bitcast ([9 x i8]* @petit.input.character to i8*), i8* bitcast ([9 x i8]* @petit.input.byte to i8*)
  %firstFormat = select i1 %visible, i8* bitcast ([3 x i8]* @petit.input.plain to i8*), i8* %hiddenFormat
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
  %wholeFormat = select i1 %shown, i8* bitcast ([5 x i8]* @petit.input.letter to i8*), i8* bitcast ([9 x i8]* @petit.input.character to i8*)
  %wholeValue = select i1 %shown, i32 %firstByte, i32 %code
  br i1 %skip, label %skipped, label %print
print:
  %at = phi i32 [ %length, %first ], [ %length, %later ], [ %start, %whole ]
  %format = phi i8* [ %firstFormat, %first ], [ bitcast ([9 x i8]* @petit.input.byte to i8*), %later ], [ %wholeFormat, %whole ]
  %value = phi i32 [ %c, %first ], [ %c, %later ], [ %wholeValue, %whole ]
  %place = getelementptr i8, i8* %word, i32 %at
  %added = call i32 (i8*, i8*, ...) @sprintf(i8* %place, i8* %format, i32 %value, i32 %c)
  %longer = add i32 %at, %added
  ret i32 %longer
skipped:
  ret i32 0
}

; write(integer). At link time, io.c replaces the weak functions.
define weak i32 @_write(i32 %value) {
entry:
  call i32 (i8*, ...) @printf(i8* bitcast ([4 x i8]* @petit.write.format to i8*), i32 %value)
  call i32 @fflush(i8* null)
  ret i32 0
}

; When lli has read the module from standard input, that is used up, and the program is named "-".
define internal void @petit.input.prepare(i8** %arguments) {
entry:
  %name = load i8*, i8** %arguments
  %order = call i32 @strcmp(i8* %name, i8* bitcast ([2 x i8]* @petit.input.dash to i8*))
  %usedUp = icmp eq i32 %order, 0
  store i1 %usedUp, i1* @petit.input.usedUp
  ret void
}

; lli catches signals, even those that its parent ignores. They must not make a read or a write fail.
define internal void @petit.signals.restart() {
entry:
  %exists = icmp ne i32 (i32, i32)* @siginterrupt, null ; Windows lacks it.
  br i1 %exists, label %next, label %done
next:
  %signal = phi i32 [ 1, %entry ], [ %following, %next ]
  call i32 @siginterrupt(i32 %signal, i32 0)
  %following = add i32 %signal, 1
  %more = icmp ult i32 %following, 32
  br i1 %more, label %next, label %done
done:
  ret void
}

@petit.errors.mode = weak constant [2 x i8] c"w\00"
@petit.errors.nowhere = weak constant [10 x i8] c"/dev/null\00"
@petit.input.byte = weak constant [9 x i8] c"<0x%02X>\00"
@petit.input.character = weak constant [9 x i8] c"<U+%04X>\00"
@petit.input.code = weak global i32 0
@petit.input.dash = weak constant [2 x i8] c"-\00"
@petit.input.lacking = weak constant [118 x i8] c"warning: input is not available, as lli has read the program from it; use `petitc run FILE`, or `lli <(petitc FILE)`\0A\00"
@petit.input.letter = weak constant [5 x i8] c"%c%c\00"
@petit.input.missing = weak global i32 0
@petit.input.plain = weak constant [3 x i8] c"%c\00"
@petit.input.start = weak global i32 0
@petit.input.started = weak global i1 false
@petit.input.terminal = weak constant [9 x i8] c"/dev/tty\00"
@petit.input.usedUp = weak global i1 false
@petit.read.error = weak constant [54 x i8] c"runtime error: input \22%.80s\22 is not a 32-bit integer\0A\00"
@petit.read.last = weak global i32 -1
@petit.word = weak global i8* null
@petit.write.format = weak constant [4 x i8] c"%d\0A\00"
declare extern_weak i32 @siginterrupt(i32, i32)
declare i32 @dup2(i32, i32)
declare i32 @fflush(i8*)
declare i32 @fprintf(i8*, i8*, ...)
declare i32 @getchar()
declare i32 @open(i8*, i32, ...)
declare i32 @printf(i8*, ...)
declare i32 @sprintf(i8*, i8*, ...)
declare i32 @strcmp(i8*, i8*)
declare i64 @strtoll(i8*, i8**, i32)
declare i8* @fdopen(i32, i8*)
declare i8* @fopen(i8*, i8*)
declare i8* @realloc(i8*, i8*)
declare void @exit(i32) cold noreturn
