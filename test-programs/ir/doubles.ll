; Compiled from Petit by petitc.

; f(double entry) : double
define double @_f(double %parameter.0) {
entry:
  %0 = fmul double %parameter.0, 0.5
  %1 = fadd double %0, 0.1
  ret double %1
}

; long(double x) : double
define double @_long(double %x) {
entry:
  %0 = fadd double %x, 3.141592653589793e+00
  %1 = fadd double %0, 1.0e+33
  ret double %1
}
