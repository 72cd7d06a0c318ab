/** Internal. petitc's own process: its streams, threads and exit status. */
package petit.host;
