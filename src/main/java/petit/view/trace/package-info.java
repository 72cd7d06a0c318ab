/** Watches the parser at work, for students. No ordinary compilation comes here. */
package petit.view.trace;
