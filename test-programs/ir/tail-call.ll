; Compiled from Petit by petitc.

; sum(integer n, integer total) : integer
define i32 @_sum(i32 %n, i32 %total) {
entry:
  %0 = icmp ne i32 %n, 0
  br i1 %0, label %then.1, label %else.1
then.1:
  %1 = sub i32 %n, 1
  %2 = add i32 %total, %n
  %3 = musttail call i32 @_sum(i32 %1, i32 %2)
  ret i32 %3
else.1:
  ret i32 %total
}
