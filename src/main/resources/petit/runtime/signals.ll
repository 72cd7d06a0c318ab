; What a module does about signals. It installs no handler.

; lli catches signals, even those that its parent ignores. They must not make a read or a write fail.
define internal void @petit.signals.restart() {
entry:
  %exists = icmp ne i32 (i32, i32)* @siginterrupt, null ; Windows lacks it.
  br i1 %exists, label %next, label %done
next:
  %signal = phi i32 [ 1, %entry ], [ %following, %next ]
  call i32 @siginterrupt(i32 %signal, i32 0)
  %following = add i32 %signal, 1
  %more = icmp ult i32 %following, 32
  br i1 %more, label %next, label %done
done:
  ret void
}

declare extern_weak i32 @siginterrupt(i32, i32)
