/** Internal. Turns options into a compilation. Start at {@link Driver}. */
package petit.driver;
