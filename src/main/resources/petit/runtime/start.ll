; What main does first, in a program that reads or writes.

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

@petit.piped = weak global i1 false

declare i8* @signal(i32, i8*)
