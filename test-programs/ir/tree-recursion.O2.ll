; Compiled from Petit by petitc.

; fib(integer n) : integer
define i32 @_fib(i32 %n) {
entry:
  %0 = sdiv i32 %n, 2
  %1 = icmp ne i32 %0, 0
  br i1 %1, label %then.1, label %else.1
then.1:
  %2 = sub i32 %n, 1
  %3 = call i32 @_fib.1(i32 %2)
  %4 = sub i32 %n, 2
  %5 = call i32 @_fib.1(i32 %4)
  %6 = add i32 %3, %5
  br label %end.1
else.1:
  br label %end.1
end.1:
  %7 = phi i32 [ %6, %then.1 ], [ %n, %else.1 ]
  ret i32 %7
}

; fib(integer n) : integer, copied to be inlined
define internal i32 @_fib.1(i32 %n) alwaysinline "no-jump-tables"="true" {
entry:
  %0 = sdiv i32 %n, 2
  %1 = icmp ne i32 %0, 0
  br i1 %1, label %then.1, label %else.1
then.1:
  %2 = sub i32 %n, 1
  %3 = call i32 @_fib.2(i32 %2)
  %4 = sub i32 %n, 2
  %5 = call i32 @_fib.2(i32 %4)
  %6 = add i32 %3, %5
  br label %end.1
else.1:
  br label %end.1
end.1:
  %7 = phi i32 [ %6, %then.1 ], [ %n, %else.1 ]
  ret i32 %7
}

; fib(integer n) : integer, copied to be inlined
define internal i32 @_fib.2(i32 %n) alwaysinline "no-jump-tables"="true" {
entry:
  %0 = sdiv i32 %n, 2
  %1 = icmp ne i32 %0, 0
  br i1 %1, label %then.1, label %else.1
then.1:
  %2 = sub i32 %n, 1
  %3 = call i32 @_fib.3(i32 %2)
  %4 = sub i32 %n, 2
  %5 = call i32 @_fib.3(i32 %4)
  %6 = add i32 %3, %5
  br label %end.1
else.1:
  br label %end.1
end.1:
  %7 = phi i32 [ %6, %then.1 ], [ %n, %else.1 ]
  ret i32 %7
}

; fib(integer n) : integer, copied to be inlined
define internal i32 @_fib.3(i32 %n) alwaysinline "no-jump-tables"="true" {
entry:
  %0 = sdiv i32 %n, 2
  %1 = icmp ne i32 %0, 0
  br i1 %1, label %then.1, label %else.1
then.1:
  %2 = sub i32 %n, 1
  %3 = call i32 @_fib.4(i32 %2)
  %4 = sub i32 %n, 2
  %5 = call i32 @_fib.4(i32 %4)
  %6 = add i32 %3, %5
  br label %end.1
else.1:
  br label %end.1
end.1:
  %7 = phi i32 [ %6, %then.1 ], [ %n, %else.1 ]
  ret i32 %7
}

; fib(integer n) : integer, copied to be inlined
define internal i32 @_fib.4(i32 %n) alwaysinline "no-jump-tables"="true" {
entry:
  %0 = sdiv i32 %n, 2
  %1 = icmp ne i32 %0, 0
  br i1 %1, label %then.1, label %else.1
then.1:
  %2 = sub i32 %n, 1
  %3 = call i32 @_fib(i32 %2)
  %4 = sub i32 %n, 2
  %5 = call i32 @_fib(i32 %4)
  %6 = add i32 %3, %5
  br label %end.1
else.1:
  br label %end.1
end.1:
  %7 = phi i32 [ %6, %then.1 ], [ %n, %else.1 ]
  ret i32 %7
}
