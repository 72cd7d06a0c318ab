/** Internal. Temporary folders, other processes, the sandbox, and how a run ended. */
package petit.process;
