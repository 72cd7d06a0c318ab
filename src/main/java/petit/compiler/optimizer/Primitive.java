package petit.compiler.optimizer;

/** What a tree can ask of the run-time support: the built-ins, and what {@link Caching} needs. */
public enum Primitive {
  WRITE,
  WRITE_DOUBLE,
  READ,
  READ_DOUBLE,
  GET,
  SET,
  CACHE_IS_OFF,
  CACHE_HAS,
  CACHE_GET,
  CACHE_PUT,
  TO_DOUBLE,
  TO_INTEGER
}
