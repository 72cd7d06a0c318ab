; Compiled from Petit by petitc.

; sum(integer n, integer total) : integer
define i32 @_sum(i32 %n, i32 %total) !dbg !6 {
entry:
  %n.slot = alloca i32
  call void @llvm.dbg.declare(metadata i32* %n.slot, metadata !7, metadata !DIExpression()), !dbg !DILocation(line: 1, column: 5, scope: !6)
  %total.slot = alloca i32
  call void @llvm.dbg.declare(metadata i32* %total.slot, metadata !8, metadata !DIExpression()), !dbg !DILocation(line: 1, column: 16, scope: !6)
  store i32 %n, i32* %n.slot
  store i32 %total, i32* %total.slot
  %0 = icmp ne i32 %n, 0, !dbg !DILocation(line: 1, column: 33, scope: !6)
  br i1 %0, label %then.1, label %else.1, !dbg !DILocation(line: 1, column: 33, scope: !6)
then.1:
  %1 = sub i32 %n, 1, !dbg !DILocation(line: 1, column: 49, scope: !6)
  %2 = add i32 %total, %n, !dbg !DILocation(line: 1, column: 60, scope: !6)
  %3 = musttail call i32 @_sum(i32 %1, i32 %2), !dbg !DILocation(line: 1, column: 43, scope: !6)
  ret i32 %3, !dbg !DILocation(line: 1, column: 43, scope: !6)
else.1:
  ret i32 %total, !dbg !DILocation(line: 1, column: 70, scope: !6)
}

declare void @llvm.dbg.declare(metadata, metadata, metadata)

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "petitc", isOptimized: false, emissionKind: FullDebug)
!1 = !DIFile(filename: "test-programs/ir/tail-call.pt", directory: "")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !DIBasicType(name: "integer", size: 32, encoding: DW_ATE_signed)
!5 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!6 = distinct !DISubprogram(name: "sum", scope: !1, file: !1, line: 1, scopeLine: 1, type: !DISubroutineType(types: !{!4, !4, !4}), flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0)
!7 = !DILocalVariable(name: "n", arg: 1, scope: !6, file: !1, line: 1, type: !4)
!8 = !DILocalVariable(name: "total", arg: 2, scope: !6, file: !1, line: 1, type: !4)
