package petit.compiler.llvm;

import petit.compiler.semantic.Builtin;

/**
 * The run-time support, in pieces, so that a module holds only those that it uses.
 *
 * <p>{@code lli} cannot see {@code io.c}, so each built-in is defined here over the C library.
 * Those that {@code io.c} also has are {@code weak}: the linker prefers its versions. Strings are
 * weak too, since plain {@code llc} addresses any other constant in a way that cannot be linked as
 * PIE.
 */
enum Support {
  REMAINDER("@petit.remainder", ArithmeticIr.REMAINDER),
  DIVIDE("@petit.divide", ArithmeticIr.DIVIDE),
  WRITE("@_write", OutputIr.WRITE),
  WRITE_DOUBLE("@petit.write.double", OutputIr.WRITE_DOUBLE),
  READ("@_read", InputIr.READ),
  READ_DOUBLE("@petit.read.double", InputIr.READ_DOUBLE),
  READ_WORD("@petit_read_word", InputIr.READ_WORD),
  GET("@_get", MemoryIr.GET),
  SET("@_set", MemoryIr.SET),
  MEMORY("@petit.memory", MemoryIr.MEMORY),

  CACHE("@petit.cache", CacheIr.TABLE),
  CALLOC("@calloc", "declare i8* @calloc(i64, i64)"),
  DPRINTF("@dprintf", "declare i32 @dprintf(i32, i8*, ...)"),
  EXIT("@exit", "declare void @exit(i32) cold noreturn"),
  FFLUSH("@fflush", "declare i32 @fflush(i8*)"),
  GETCHAR("@getchar", "declare i32 @getchar()"),
  PRINTF("@printf", "declare i32 @printf(i8*, ...)"),
  PUTS("@puts", "declare i32 @puts(i8*)"),
  REALLOC("@realloc", "declare i8* @realloc(i8*, i64)"),
  SNPRINTF("@snprintf", "declare i32 @snprintf(i8*, i64, i8*, ...)"),
  STRPBRK("@strpbrk", "declare i8* @strpbrk(i8*, i8*)"),
  STRTOD("@strtod", "declare double @strtod(i8*, i8**)"),
  STRTOLL("@strtoll", "declare i64 @strtoll(i8*, i8**, i32)");

  private final String global;
  private final String text;

  Support(String global, String text) {
    this.global = global;
    this.text = text;
  }

  static Support of(Builtin builtin) {
    return switch (builtin) {
      case WRITE -> WRITE;
      case WRITE_DOUBLE -> WRITE_DOUBLE;
      case READ -> READ;
      case READ_DOUBLE -> READ_DOUBLE;
      case GET -> GET;
      case SET -> SET;
    };
  }

  /** The name that other code knows it by. */
  String global() {
    return global;
  }

  String text() {
    return text;
  }

  boolean needs(Support other) {
    return text.contains(other.global);
  }

  boolean isDeclaration() {
    return text.startsWith("declare");
  }
}
