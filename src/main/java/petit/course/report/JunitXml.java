package petit.course.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import petit.compiler.diagnostic.Printable;

/** Writes JUnit's XML, which CI servers read. */
public final class JunitXml {
  /** How a test ended. The name of each other kind is that of its XML element. */
  public enum JunitOutcome {
    PASSED,
    FAILURE,
    SKIPPED
  }

  /** {@code message} and {@code details} are empty if it passed. */
  public record JunitCase(
      String suite,
      String name,
      Duration time,
      JunitOutcome outcome,
      String message,
      String details) {}

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(String title, List<JunitCase> cases) {
    StringWriter text = new StringWriter();
    try {
      new JunitXml(XMLOutputFactory.newFactory().createXMLStreamWriter(text)).write(title, cases);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    // Printable has escaped the control characters. XML forbids only these two others.
    return text.toString().replace('\uFFFE', '?').replace('\uFFFF', '?');
  }

  private void write(String title, List<JunitCase> cases) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    openSuite("testsuites", title, cases);
    xml.writeCharacters("\n");
    for (String name : cases.stream().map(JunitCase::suite).distinct().toList()) {
      List<JunitCase> suite = cases.stream().filter(it -> it.suite().equals(name)).toList();
      openSuite("testsuite", name, suite);
      xml.writeAttribute(
          "skipped", count(suite, JunitOutcome.SKIPPED)); // Jenkins allows it only here.
      xml.writeCharacters("\n");
      for (JunitCase it : suite) {
        write(it);
      }
      close();
    }
    close();
    xml.flush();
  }

  private void openSuite(String element, String name, List<JunitCase> cases)
      throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeAttribute("name", Printable.text(name));
    xml.writeAttribute("tests", "" + cases.size());
    xml.writeAttribute("failures", count(cases, JunitOutcome.FAILURE));
    xml.writeAttribute("errors", "0");
    writeTime(cases.stream().map(JunitCase::time).reduce(Duration.ZERO, Duration::plus));
  }

  private static String count(List<JunitCase> cases, JunitOutcome outcome) {
    return "" + cases.stream().filter(it -> it.outcome() == outcome).count();
  }

  private void write(JunitCase it) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Printable.text(it.suite()));
    xml.writeAttribute("name", Printable.text(it.name()));
    writeTime(it.time());
    if (it.outcome() != JunitOutcome.PASSED) {
      xml.writeStartElement(it.outcome().name().toLowerCase(Locale.ROOT));
      xml.writeAttribute("message", Printable.text(it.message()));
      xml.writeCharacters(it.details());
      xml.writeEndElement();
    }
    close();
  }

  private void writeTime(Duration time) throws XMLStreamException {
    xml.writeAttribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
  }

  private void close() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }
}
