/** Internal. The command line: arguments, files and exit statuses, and no compiler logic. */
package petit.cli;
