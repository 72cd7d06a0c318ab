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
  %errors = call i8* @petit.errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* bitcast ([54 x i8]* @petit.read.error to i8*), i8* %word)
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
  %errors = call i8* @petit.errors()
  call i32 (i8*, i8*, ...) @fprintf(i8* %errors, i8* bitcast ([118 x i8]* @petit.input.lacking to i8*))
  call i32 @fflush(i8* null)
  br label %done
done:
  ret void
}

; Keeps all earlier output, and returns a stream for standard error, whose name C libraries differ on.
define internal i8* @petit.errors() {
entry:
  call i32 @fflush(i8* null)
  %stream = call i8* @fdopen(i32 2, i8* bitcast ([2 x i8]* @petit.errors.mode to i8*))
  ret i8* %stream
}

; write(integer). At link time, io.c replaces the weak functions.
define weak i32 @_write(i32 %value) {
entry:
  call void @petit_keep_output()
  call i32 (i8*, ...) @printf(i8* bitcast ([4 x i8]* @petit.write.format to i8*), i32 %value)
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

; When lli has read the module from standard input, that is used up, and the program is named "-".
define internal void @petit.input.prepare(i8** %arguments) {
entry:
  %name = load i8*, i8** %arguments
  %order = call i32 @strcmp(i8* %name, i8* bitcast ([2 x i8]* @petit.input.dash to i8*))
  %usedUp = icmp eq i32 %order, 0
  store i1 %usedUp, i1* @petit.input.usedUp
  ret void
}

@petit.errors.mode = weak constant [2 x i8] c"w\00"
@petit.input.dash = weak constant [2 x i8] c"-\00"
@petit.input.lacking = weak constant [118 x i8] c"warning: input is not available, as lli has read the program from it; use `petitc run FILE`, or `lli <(petitc FILE)`\0A\00"
@petit.input.terminal = weak constant [9 x i8] c"/dev/tty\00"
@petit.input.usedUp = weak global i1 false
@petit.output.kept = weak global i1 false
@petit.read.error = weak constant [54 x i8] c"runtime error: input \22%.80s\22 is not a 32-bit integer\0A\00"
@petit.read.last = weak global i32 -1
@petit.word = weak global i8* null
@petit.write.format = weak constant [4 x i8] c"%d\0A\00"
declare i32 @dup2(i32, i32)
declare i32 @fflush(i8*)
declare i32 @fprintf(i8*, i8*, ...)
declare i32 @getchar()
declare i32 @open(i8*, i32, ...)
declare i32 @printf(i8*, ...)
declare i32 @raise(i32)
declare i32 @strcmp(i8*, i8*)
declare i64 @strtoll(i8*, i8**, i32)
declare i8* @fdopen(i32, i8*)
declare i8* @realloc(i8*, i8*)
declare i8* @signal(i32, i8*)
declare void @exit(i32) cold noreturn
