package petit.course.compare.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import petit.compiler.diagnostic.Printable;
import petit.course.compare.Results;
import petit.course.compare.Results.FeatureResults;
import petit.course.compare.Results.Skip;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Sample;
import petit.course.compare.trial.Verdict;
import petit.course.run.Colors;

/** The report for CI servers: JUnit's XML, with a suite for each feature. */
public final class JunitReport {
  private final XMLStreamWriter xml;

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(Results results) {
    StringWriter text = new StringWriter();
    try {
      new JunitReport(XMLOutputFactory.newFactory().createXMLStreamWriter(text)).write(results);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    // Printable has escaped the control characters. XML forbids only these two others.
    return text.toString().replace('\uFFFE', '?').replace('\uFFFF', '?');
  }

  private void write(Results results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    List<FeatureResults> groups = results.groups();
    openSuite("testsuites", "petitc compare", groups);
    xml.writeCharacters("\n");
    for (FeatureResults group : groups) {
      openSuite("testsuite", group.feature().toString(), List.of(group));
      xml.writeAttribute("skipped", "" + group.skips().size()); // Jenkins allows it only here.
      xml.writeCharacters("\n");
      for (Verdict it : group.verdicts()) {
        write(it, results.causes());
      }
      for (Skip skip : group.skips()) {
        openCase(skip.sample(), Duration.ZERO);
        xml.writeEmptyElement("skipped");
        xml.writeAttribute("message", skip.reason());
        close();
      }
      close();
    }
    close();
    xml.flush();
  }

  private void openSuite(String element, String name, List<FeatureResults> groups)
      throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeAttribute("name", name);
    xml.writeAttribute("tests", "" + groups.stream().mapToInt(FeatureResults::size).sum());
    xml.writeAttribute("failures", "" + groups.stream().mapToLong(FeatureResults::failed).sum());
    xml.writeAttribute("errors", "0");
  }

  private void openCase(Sample sample, Duration time) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", sample.feature().toString());
    xml.writeAttribute("name", Printable.text(sample.name()));
    xml.writeAttribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
  }

  private void write(Verdict it, List<Cause> causes) throws XMLStreamException {
    openCase(it.sample(), it.time());
    if (!it.passed()) {
      xml.writeStartElement("failure");
      xml.writeAttribute("message", TextReport.headline(it));
      xml.writeCharacters(TextReport.details(it, Colors.NONE));
      for (Cause cause : causes) {
        if (cause.failures().get(0).equals(it)) {
          xml.writeCharacters("shrunk to:\n" + TextReport.cause(cause, Colors.NONE));
        }
      }
      xml.writeEndElement();
    }
    close();
  }

  private void close() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }
}
