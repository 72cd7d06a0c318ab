/** Prints the results of the stages (tokens, tree, symbols, passes) and the diagnostics. */
package petit.view;
