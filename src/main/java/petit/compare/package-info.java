/** Internal. Tests another Petit compiler against this one. Start at {@link Comparison}. */
package petit.compare;
