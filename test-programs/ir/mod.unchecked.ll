; Compiled from Petit by petitc.

; mod(integer a, integer b) : integer
define i32 @_mod(i32 %a, i32 %b) {
entry:
  %0 = sdiv i32 %a, %b
  %1 = mul i32 %0, %b
  %2 = sub i32 %a, %1
  ret i32 %2
}
