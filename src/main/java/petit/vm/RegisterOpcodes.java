package petit.vm;

/**
 * The instructions of the {@link RegisterMachine}. Each is four numbers: an opcode, and then a, b
 * and c. Most are slots of the running function's frames, of which it has one for integers and one
 * for doubles. An opcode with F works on the second.
 */
interface RegisterOpcodes {
  int WIDTH = 4;

  // a = b op c. With K, c is the number itself.
  int ADD = 0;
  int SUB = 1;
  int MUL = 2;
  int ADD_K = 3;
  int SUB_K = 4;
  int MUL_K = 5;
  int DIV_K = 6;
  int F_ADD = 7;
  int F_SUB = 8;
  int F_MUL = 9;

  // a = b op c, where a SlowOperation does the arithmetic.
  int SLOW = 10;
  int F_SLOW = 11;

  // MOVE copies slot b to a. LOAD puts the number b in a, and F_LOAD the constant with index b.
  int MOVE = 12;
  int F_MOVE = 13;
  int LOAD = 14;
  int F_LOAD = 15;

  // Go to a: always, if b is zero, or as a tail call.
  int JUMP = 16;
  int JUMP_IF_ZERO = 17;
  int F_JUMP_IF_ZERO = 18;
  int TAIL_CALL = 19;

  /**
   * Calls the function at a, whose frames start at slots b and c. The first integer is the return
   * address, and then come the arguments. The result takes the first slot of its frame.
   */
  int CALL = 20;

  int RETURN = 21;
  int F_RETURN = 22;
  int HALT = 23;

  // a = the result of a built-in, called with b, and for SET also with c.
  int GET = 24;
  int SET = 25;
  int WRITE = 26;
  int READ = 27;
  int F_WRITE = 28;
  int F_READ = 29;
}
