; Compiled from Petit by petitc.

; f(double entry) : double
define double @_f(double %parameter.0) {
entry:
  %0 = fmul double %parameter.0, 0.5
  %1 = fadd double %0, 0x3FB999999999999A
  ret double %1
}
