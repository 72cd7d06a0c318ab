/** Internal. Shows a stage of the compilation: tokens, tree or symbols. */
package petit.view;
