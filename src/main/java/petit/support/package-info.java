/** Internal. Small tools that know nothing of Petit. */
package petit.support;
