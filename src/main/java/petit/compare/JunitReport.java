package petit.compare;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import petit.compare.Results.Case;
import petit.compare.Results.Group;
import petit.diagnostic.Printable;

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
    // Printable has spelled out the control characters. These two are all else that XML forbids.
    return text.toString().replace('\uFFFE', '?').replace('\uFFFF', '?');
  }

  private void write(Results results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    openSuite("testsuites", "petitc compare", results.groups());
    for (Group group : results.groups()) {
      openSuite("testsuite", group.name(), List.of(group));
      for (Case it : group.cases()) {
        write(it, group.smallest());
      }
      close();
    }
    close();
    xml.flush();
  }

  private void openSuite(String element, String name, List<Group> groups)
      throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeAttribute("name", name);
    xml.writeAttribute("tests", "" + groups.stream().mapToInt(group -> group.cases().size()).sum());
    xml.writeAttribute("failures", "" + groups.stream().mapToLong(Group::failed).sum());
    xml.writeAttribute("errors", "0");
    xml.writeAttribute("skipped", "" + groups.stream().mapToLong(Group::skipped).sum());
    xml.writeCharacters("\n");
  }

  private void write(Case it, Shrinker.@Nullable Finding smallest) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", it.sample().group());
    xml.writeAttribute("name", Printable.text(it.sample().name()));
    xml.writeAttribute("time", BigDecimal.valueOf(it.time().toMillis(), 3).toPlainString());
    Fault fault = it.fault();
    String skipped = it.skipped();
    if (fault != null) {
      xml.writeStartElement("failure");
      xml.writeAttribute("message", fault.kind().sentence);
      xml.writeCharacters(TextReport.details(it.sample(), fault));
      if (smallest != null && smallest.sample().name().equals(it.sample().name())) {
        xml.writeCharacters(
            "shrunk to:\n" + TextReport.details(smallest.sample(), smallest.fault()));
      }
      xml.writeEndElement();
    } else if (skipped != null) {
      xml.writeEmptyElement("skipped");
      xml.writeAttribute("message", skipped);
    }
    close();
  }

  private void close() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }
}
