; Compiled from Petit by petitc.

; sign(double x, integer n) : integer
define i32 @_sign(double %x, i32 %n) {
entry:
  %0 = fcmp une double %x, 0.0
  br i1 %0, label %then.1, label %else.1
then.1:
  %1 = icmp ne i32 %n, 0
  br i1 %1, label %then.2, label %else.2
then.2:
  br label %end.2
else.2:
  br label %end.2
end.2:
  %2 = phi i32 [ 2, %then.2 ], [ 3, %else.2 ]
  br label %end.1
else.1:
  br label %end.1
end.1:
  %3 = phi i32 [ %2, %end.2 ], [ 4, %else.1 ]
  %4 = add i32 1, %3
  ret i32 %4
}
