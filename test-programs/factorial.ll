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
  call void @petit.start(i8** %arguments)
  %status = call i32 @_main(i32 0)
  ret i32 %status
}

; The rest is run-time support. When you link with io.c, it replaces the weak functions.

; read(integer)
define weak i32 @_read(i32 %again) {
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
  call void @petit_check(i1 zeroext %valid, i8* bitcast ([54 x i8]* @petit.error.integer to i8*), i8* %word)
  br label %done
done:
  %last = load i32, i32* @petit.read.last
  ret i32 %last
}

; The next word of input, with \xNN for each byte that is not visible. It is empty at the end.
define weak i8* @petit_read_word() {
  %word = getelementptr [4005 x i8], [4005 x i8]* @petit.word, i32 0, i32 0
  call i32 @fflush(i8* null) ; Another io.c may have output in its buffer.
  %piped = load i1, i1* @petit.piped
  br i1 %piped, label %terminal, label %start
terminal:
  call i32 @close(i32 0)
  %opened = call i32 (i8*, i32, ...) @open(i8* bitcast ([9 x i8]* @petit.terminal to i8*), i32 0)
  %found = icmp eq i32 %opened, 0
  call void @petit_check(i1 zeroext %found, i8* bitcast ([124 x i8]* @petit.error.piped to i8*), i8* null)
  br label %start
start:
  store i8 0, i8* %word
  br label %next
next:
  %length = phi i32 [ 0, %start ], [ %longer, %append ]
  %end = phi i8* [ %word, %start ], [ %newEnd, %append ]
  %c = call i32 @getchar()
  %earlier = load i32, i32* @petit.recent ; The last four bytes, to recognise a byte-order mark.
  %shifted = shl i32 %earlier, 8
  %recent = or i32 %shifted, %c
  store i32 %recent, i32* @petit.recent
  switch i32 %c, label %append [ i32 -1, label %stopped  i32 32, label %space  i32 9, label %space
      i32 10, label %space  i32 11, label %space  i32 12, label %space  i32 13, label %space ]
space:
  %leading = icmp eq i32 %length, 0
  br i1 %leading, label %start, label %done
append:
  %afterSpace = sub i32 %c, 33
  %visible = icmp ult i32 %afterSpace, 94
  %format = select i1 %visible, i8* bitcast ([3 x i8]* @petit.format.visible to i8*), i8* bitcast ([7 x i8]* @petit.format.escaped to i8*)
  %added = call i32 (i8*, i8*, ...) @sprintf(i8* %end, i8* %format, i32 %c)
  %newEnd = getelementptr i8, i8* %end, i32 %added
  %notZero = icmp ne i32 %c, 0
  %notUtf16 = icmp ne i32 %recent, u0xFFFE
  %text = and i1 %notZero, %notUtf16
  call void @petit_check(i1 zeroext %text, i8* bitcast ([88 x i8]* @petit.error.text to i8*), i8* %word)
  %longer = add i32 %length, 1
  %fits = icmp ule i32 %longer, 1000
  call void @petit_check(i1 zeroext %fits, i8* bitcast ([69 x i8]* @petit.error.long to i8*), i8* %word)
  %mark = icmp eq i32 %recent, u0xEFBBBF
  br i1 %mark, label %start, label %next
stopped: ; Is it the end, or a failure? feof(stdin) would tell, but stdin has no portable name.
  %status = call i32 @close(i32 0)
  %wasOpen = icmp eq i32 %status, 0 ; A closed input is empty.
  br i1 %wasOpen, label %retry, label %done
retry: ; C remembers the end, but tries again after a failure. So we make an endless file the input.
  call i32 (i8*, i32, ...) @open(i8* bitcast ([10 x i8]* @petit.zeros to i8*), i32 0)
  %more = call i32 @getchar()
  %ended = icmp eq i32 %more, -1
  call void @petit_check(i1 zeroext %ended, i8* bitcast ([38 x i8]* @petit.error.read to i8*), i8* null)
  br label %done
done:
  ret i8* %word
}

; Unless ok is true, prints the message on standard error and ends the program.
define weak void @petit_check(i1 zeroext %ok, i8* %format, i8* %text) {
  br i1 %ok, label %done, label %fail
fail:
  call i32 @fflush(i8* null)
  call i32 @close(i32 1)
  call i32 @dup2(i32 2, i32 1) ; C's stderr has no portable name, so printf is sent there.
  call i32 (i8*, ...) @printf(i8* %format, i8* %text)
  call void @exit(i32 70)
  unreachable
done:
  ret void
}

; write(integer)
define weak i32 @_write(i32 %value) {
  %printed = call i32 (i8*, ...) @printf(i8* bitcast ([4 x i8]* @petit.format.integer to i8*), i32 %value)
  %flushed = call i32 @fflush(i8* null)
  %either = or i32 %printed, %flushed ; It is negative if one of them failed.
  %written = icmp sge i32 %either, 0
  call void @petit_check(i1 zeroext %written, i8* bitcast ([40 x i8]* @petit.error.write to i8*), i8* null)
  ret i32 0
}

; Prepares for running under lli.
define internal void @petit.start(i8** %arguments) {
  ; lli catches SIGHUP, SIGINT and SIGTERM. If we set its handlers again, they do not interrupt a read.
  %hup = call i8* @signal(i32 1, i8* null)
  call i8* @signal(i32 1, i8* %hup)
  %int = call i8* @signal(i32 2, i8* null)
  call i8* @signal(i32 2, i8* %int)
  %term = call i8* @signal(i32 15, i8* null)
  call i8* @signal(i32 15, i8* %term)
  %name = load i8*, i8** %arguments ; The name is "-" if lli has used up the input to read this module.
  %initial = load i8, i8* %name
  %piped = icmp eq i8 %initial, 45 ; 45 is "-".
  store i1 %piped, i1* @petit.piped
  ret void
}

@petit.error.integer = weak constant [54 x i8] c"runtime error: input \22%.80s\22 is not a 32-bit integer\0A\00"
@petit.error.long = weak constant [69 x i8] c"runtime error: input \22%.80s\22 starts a word of more than 1,000 bytes\0A\00"
@petit.error.piped = weak constant [124 x i8] c"runtime error: input is not available, as lli has read the program from it; use `petitc run FILE`, or `lli <(petitc FILE)`\0A\00"
@petit.error.read = weak constant [38 x i8] c"runtime error: cannot read the input\0A\00"
@petit.error.text = weak constant [88 x i8] c"runtime error: input \22%.80s\22 is not a number; if the input is UTF-16, save it as UTF-8\0A\00"
@petit.error.write = weak constant [40 x i8] c"runtime error: cannot write the output\0A\00"
@petit.format.escaped = weak constant [7 x i8] c"\5Cx%02X\00"
@petit.format.integer = weak constant [4 x i8] c"%d\0A\00"
@petit.format.visible = weak constant [3 x i8] c"%c\00"
@petit.piped = weak global i1 false
@petit.read.last = weak global i32 -1
@petit.recent = weak global i32 0
@petit.terminal = weak constant [9 x i8] c"/dev/tty\00"
@petit.word = weak global [4005 x i8] zeroinitializer
@petit.zeros = weak constant [10 x i8] c"/dev/zero\00"
declare i32 @close(i32)
declare i32 @dup2(i32, i32)
declare i32 @fflush(i8*)
declare i32 @getchar()
declare i32 @open(i8*, i32, ...)
declare i32 @printf(i8*, ...)
declare i32 @sprintf(i8*, i8*, ...)
declare i64 @strtoll(i8*, i8**, i32)
declare i8* @signal(i32, i8*)
declare void @exit(i32)
