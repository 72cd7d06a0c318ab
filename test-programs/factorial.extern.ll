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

declare i32 @_read(i32)
declare i32 @_write(i32)
