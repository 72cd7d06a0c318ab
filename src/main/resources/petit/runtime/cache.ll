; The cache of results that the pass Caching uses.
;
; A module has one table. A row holds a result, its key (the function's number and four arguments),
; and how many calls the result would take without a cache. A new row replaces the old one with its hash.
;
; Each function has an account. It counts the calls that the function would have made so far without
; a cache, and a debt. Each look-up adds its own cost to the debt, which is that of about 32 calls. A hit
; takes away the calls that it saves. With a debt of 65,536 look-ups, the function no longer looks here.

define internal i32 @petit.cache.off(i32 %function) alwaysinline {
entry:
  %owed = call double* @petit.cache.account(i32 %function, i32 1)
  %debt = load double, double* %owed
  %spent = fcmp ogt double %debt, 2097152.0
  %answer = zext i1 %spent to i32
  ret i32 %answer
}

define internal double @petit.cache.calls(i32 %function) alwaysinline {
entry:
  %counter = call double* @petit.cache.account(i32 %function, i32 0)
  %calls = load double, double* %counter
  ret double %calls
}

define internal i32 @petit.cache.has(i32 %function, double %a, double %b, double %c, double %d) alwaysinline {
entry:
  %row = call double* @petit.cache.row(i32 %function, double %a, double %b, double %c, double %d)
  %number = sitofp i32 %function to double
  %same1 = call i1 @petit.cache.holds(double* %row, i32 1, double %number)
  %same2 = call i1 @petit.cache.holds(double* %row, i32 2, double %a)
  %same3 = call i1 @petit.cache.holds(double* %row, i32 3, double %b)
  %same4 = call i1 @petit.cache.holds(double* %row, i32 4, double %c)
  %same5 = call i1 @petit.cache.holds(double* %row, i32 5, double %d)
  %all2 = and i1 %same1, %same2
  %all3 = and i1 %all2, %same3
  %all4 = and i1 %all3, %same4
  %hit = and i1 %all4, %same5
  %cell6 = getelementptr double, double* %row, i32 6
  %work = load double, double* %cell6
  %saved = select i1 %hit, double %work, double 0.0
  call void @petit.cache.add(i32 %function, i32 0, double %saved)
  %loss = fsub double 32.0, %saved
  call void @petit.cache.add(i32 %function, i32 1, double %loss)
  %answer = zext i1 %hit to i32
  ret i32 %answer
}

define internal double @petit.cache.get(i32 %function, double %a, double %b, double %c, double %d) alwaysinline {
entry:
  %row = call double* @petit.cache.row(i32 %function, double %a, double %b, double %c, double %d)
  %result = load double, double* %row
  ret double %result
}

; %before is the count of calls before the result was computed.
define internal double @petit.cache.put(i32 %function, double %a, double %b, double %c, double %d, double %before, double %result) alwaysinline {
entry:
  %row = call double* @petit.cache.row(i32 %function, double %a, double %b, double %c, double %d)
  %number = sitofp i32 %function to double
  store double %result, double* %row
  %cell1 = getelementptr double, double* %row, i32 1
  store double %number, double* %cell1
  %cell2 = getelementptr double, double* %row, i32 2
  store double %a, double* %cell2
  %cell3 = getelementptr double, double* %row, i32 3
  store double %b, double* %cell3
  %cell4 = getelementptr double, double* %row, i32 4
  store double %c, double* %cell4
  %cell5 = getelementptr double, double* %row, i32 5
  store double %d, double* %cell5
  call void @petit.cache.add(i32 %function, i32 0, double 1.0)
  %after = call double @petit.cache.calls(i32 %function)
  %work = fsub double %after, %before
  %cell6 = getelementptr double, double* %row, i32 6
  store double %work, double* %cell6
  ret double %result
}

; Compares bits, since 0.0 and -0.0 are different arguments, and a NaN is the same as itself.
define internal i1 @petit.cache.holds(double* %row, i32 %index, double %value) alwaysinline {
entry:
  %cell = getelementptr double, double* %row, i32 %index
  %held = load double, double* %cell
  %old = bitcast double %held to i64
  %new = bitcast double %value to i64
  %same = icmp eq i64 %old, %new
  ret i1 %same
}

define internal double* @petit.cache.row(i32 %function, double %a, double %b, double %c, double %d) alwaysinline {
entry:
  %number = zext i32 %function to i64
  %start = shl i64 %number, 32
  %hash1 = call i64 @petit.cache.mix(i64 %start, double %a)
  %hash2 = call i64 @petit.cache.mix(i64 %hash1, double %b)
  %hash3 = call i64 @petit.cache.mix(i64 %hash2, double %c)
  %hash4 = call i64 @petit.cache.mix(i64 %hash3, double %d)
  %index = lshr i64 %hash4, 49
  %row = getelementptr [32768 x [8 x double]], [32768 x [8 x double]]* @petit.cache, i64 0, i64 %index, i64 0
  ret double* %row
}

; A small double has all its bits at the top, so they are folded down first. An integer has them at
; the bottom. So the function's number starts at the top, where no integer can cancel it.
define internal i64 @petit.cache.mix(i64 %hash, double %value) alwaysinline {
entry:
  %bits = bitcast double %value to i64
  %top = lshr i64 %bits, 32
  %folded = xor i64 %bits, %top
  %sum = add i64 %hash, %folded
  %mixed = mul i64 %sum, -7046029254386353131
  ret i64 %mixed
}

; Two functions may share an account. That can cost time, but changes no result.
define internal double* @petit.cache.account(i32 %function, i32 %field) alwaysinline {
entry:
  %index = urem i32 %function, 8191
  %cell = getelementptr [8191 x [2 x double]], [8191 x [2 x double]]* @petit.cache.accounts, i32 0, i32 %index, i32 %field
  ret double* %cell
}

define internal void @petit.cache.add(i32 %function, i32 %field, double %amount) alwaysinline {
entry:
  %cell = call double* @petit.cache.account(i32 %function, i32 %field)
  %old = load double, double* %cell
  %new = fadd double %old, %amount
  store double %new, double* %cell
  ret void
}

; An integer is kept as the low bits of a double. Unlike a conversion, this works for any value.
define internal double @petit.cache.widen(i32 %value) alwaysinline {
entry:
  %bits = zext i32 %value to i64
  %wide = bitcast i64 %bits to double
  ret double %wide
}

define internal i32 @petit.cache.narrow(double %value) alwaysinline {
entry:
  %bits = bitcast double %value to i64
  %narrow = trunc i64 %bits to i32
  ret i32 %narrow
}

@petit.cache = weak global [32768 x [8 x double]] zeroinitializer, align 64
@petit.cache.accounts = weak global [8191 x [2 x double]] zeroinitializer
