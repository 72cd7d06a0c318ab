/** One compilation as the command line asks for it. The JVM and the native front both run this. */
package petit.job;
