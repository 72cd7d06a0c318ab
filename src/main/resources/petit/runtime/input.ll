; The built-in read.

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
  call void @petit_check(i1 zeroext %valid, i8* @petit.error.integer, i8* %word)
  br label %done
done:
  %last = load i32, i32* @petit.read.last
  ret i32 %last
}

; read(double). strtod would also take "inf", "nan" and hexadecimal, which have an n or an x.
define internal double @petit.read.double(double %again) {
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
  call void @petit_check(i1 zeroext %valid, i8* @petit.error.double, i8* %word)
  br label %done
done:
  %last = load double, double* @petit.double.last
  ret double %last
}

; The next word of input, with \xNN for each byte that is not visible. It is empty at the end.
define weak i8* @petit_read_word() {
  %word = getelementptr [4005 x i8], [4005 x i8]* @petit.word, i32 0, i32 0
  call i32 @fflush(i8* null) ; Another io.c may have output in its buffer.
  %piped = load i1, i1* @petit.piped
  br i1 %piped, label %terminal, label %start
terminal:
  call i32 @close(i32 0)
  %opened = call i32 (i8*, i32, ...) @open(i8* @petit.terminal, i32 0)
  %found = icmp eq i32 %opened, 0
  call void @petit_check(i1 zeroext %found, i8* @petit.error.piped, i8* null)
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
  %format = select i1 %visible, i8* @petit.format.visible, i8* @petit.format.escaped
  %added = call i32 (i8*, i8*, ...) @sprintf(i8* %end, i8* %format, i32 %c)
  %newEnd = getelementptr i8, i8* %end, i32 %added
  %notZero = icmp ne i32 %c, 0
  %notUtf16 = icmp ne i32 %recent, u0xFFFE
  %text = and i1 %notZero, %notUtf16
  call void @petit_check(i1 zeroext %text, i8* @petit.error.text, i8* %word)
  %longer = add i32 %length, 1
  %fits = icmp ule i32 %longer, 1000
  call void @petit_check(i1 zeroext %fits, i8* @petit.error.long, i8* %word)
  %mark = icmp eq i32 %recent, u0xEFBBBF
  br i1 %mark, label %start, label %next
stopped: ; Is it the end, or a failure? feof(stdin) would tell, but stdin has no portable name.
  %status = call i32 @close(i32 0)
  %wasOpen = icmp eq i32 %status, 0 ; A closed input is empty.
  br i1 %wasOpen, label %retry, label %done
retry: ; C remembers the end, but tries again after a failure. So we make an endless file the input.
  call i32 (i8*, i32, ...) @open(i8* @petit.zeros, i32 0)
  %more = call i32 @getchar()
  %ended = icmp eq i32 %more, -1
  call void @petit_check(i1 zeroext %ended, i8* @petit.error.read, i8* null)
  br label %done
done:
  ret i8* %word
}

@petit.read.last = weak global i32 -1
@petit.double.last = weak global double -1.0
@petit.word = weak global [4005 x i8] zeroinitializer
@petit.recent = weak global i32 0
@petit.piped = external global i1
@petit.terminal = external constant i8 ; "/dev/tty"
@petit.zeros = external constant i8 ; "/dev/zero"
@petit.format.visible = external constant i8 ; "%c"
@petit.format.escaped = external constant i8 ; "\x%02X"
@petit.double.letters = external constant i8 ; "nNxX"
@petit.error.integer = external constant i8 ; "runtime error: input "%.80s" is not a 32-bit integer\n"
@petit.error.double = external constant i8 ; "runtime error: input "%.80s" is not a number\n"
@petit.error.text = external constant i8 ; "runtime error: input "%.80s" is not a number; if the input is UTF-16, save it as UTF-8\n"
@petit.error.long = external constant i8 ; "runtime error: input "%.80s" starts a word of more than 1,000 bytes\n"
@petit.error.read = external constant i8 ; "runtime error: cannot read the input\n"
@petit.error.piped = external constant i8 ; "runtime error: input is not available, as lli has read the program from it; use `petitc run FILE`, or `lli <(petitc FILE)`\n"

declare void @petit_check(i1 zeroext, i8*, i8*)
declare i32 @fflush(i8*)
declare i32 @getchar()
declare i32 @close(i32)
declare i32 @open(i8*, i32, ...)
declare i32 @sprintf(i8*, i8*, ...)
declare i8* @strpbrk(i8*, i8*)
declare double @strtod(i8*, i8**)
declare i64 @strtoll(i8*, i8**, i32)
