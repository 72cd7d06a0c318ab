/**
 * petitc's Java interface, which is the one class {@link petit.Petit}. Every other package is
 * internal, and may change in any release.
 */
package petit;
