; Compiled from Petit by petitc.

; sum(integer n, integer total) : integer
define i32 @_sum(i32 %n.first, i32 %total.first) {
entry:
  br label %loop.0
loop.0.body:
  %0 = icmp ne i32 %n, 0
  br i1 %0, label %then.1, label %else.1
then.1:
  %1 = sub i32 %n, 1
  %2 = add i32 %total, %n
  br label %loop.0
else.1:
  ret i32 %total
loop.0:
  %n = phi i32 [ %n.first, %entry ], [ %1, %then.1 ]
  %total = phi i32 [ %total.first, %entry ], [ %2, %then.1 ]
  br label %loop.0.body
}
