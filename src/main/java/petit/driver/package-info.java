/** Internal. The pipeline, which joins the stages. Start reading at {@link Compilation}. */
package petit.driver;
