; The built-ins that io.c defines.

declare i32 @_read(i32)
declare i32 @_write(i32)
declare i32 @_get(i32)
declare i32 @_set(i32, i32)
