package petit.course.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Case;
import petit.course.judge.Fault;
import petit.course.judge.Outcome;
import petit.course.judge.Problem;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;

/** Writes JUnit's XML, which CI servers read. It has a test suite for each group of cases. */
public final class JunitXml<C extends Case> {
  private final XMLStreamWriter xml;
  private final Function<C, List<Detail>> more;

  private JunitXml(XMLStreamWriter xml, Function<C, List<Detail>> more) {
    this.xml = xml;
    this.more = more;
  }

  /** {@code more} gives the details to add to a case that fails. */
  public static <C extends Case> String of(
      String title, List<? extends Outcome<? extends C>> outcomes, Function<C, List<Detail>> more) {
    StringWriter text = new StringWriter();
    try {
      new JunitXml<>(XMLOutputFactory.newFactory().createXMLStreamWriter(text), more)
          .write(title, outcomes);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    // Printable has escaped the control characters. XML forbids only these two others.
    return text.toString().replace('\uFFFE', '?').replace('\uFFFF', '?');
  }

  /** The report of a command that did not get to the end of its cases. It has one failing test. */
  public static String ofError(String title, String reason) {
    record WholeRun(String group, String name, String keptName) implements Case {}
    Case run = new WholeRun(title, "the whole run", "");
    Fault fault =
        Problem.NO_RESULTS
            .of(reason.lines().findFirst().orElse(""))
            .with(new Detail("reason", reason));
    return of(title, List.of(new Outcome<>(run, fault, Duration.ZERO)), any -> List.of());
  }

  private void write(String title, List<? extends Outcome<? extends C>> outcomes)
      throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    openSuite("testsuites", title, outcomes);
    xml.writeCharacters("\n");
    for (String name : outcomes.stream().map(it -> it.test().group()).distinct().toList()) {
      List<? extends Outcome<? extends C>> suite =
          outcomes.stream().filter(it -> it.test().group().equals(name)).toList();
      openSuite("testsuite", name, suite);
      // Jenkins allows this attribute only here.
      xml.writeAttribute("skipped", "" + suite.stream().filter(it -> !it.wasRun()).count());
      xml.writeCharacters("\n");
      for (Outcome<? extends C> outcome : suite) {
        write(outcome);
      }
      close();
    }
    close();
    xml.flush();
  }

  private void openSuite(String element, String name, List<? extends Outcome<? extends C>> outcomes)
      throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeAttribute("name", Printable.text(name));
    xml.writeAttribute("tests", "" + outcomes.size());
    xml.writeAttribute(
        "failures", "" + outcomes.stream().filter(it -> it.wasRun() && !it.passed()).count());
    xml.writeAttribute("errors", "0");
    writeTime(outcomes.stream().map(Outcome::time).reduce(Duration.ZERO, Duration::plus));
  }

  private void write(Outcome<? extends C> outcome) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Printable.text(outcome.test().group()));
    xml.writeAttribute("name", Printable.text(outcome.test().name()));
    writeTime(outcome.time());
    if (!outcome.passed()) {
      xml.writeStartElement(outcome.wasRun() ? "failure" : "skipped");
      xml.writeAttribute("message", FailureReport.headline(outcome));
      if (outcome.wasRun()) {
        xml.writeCharacters(
            FailureReport.details(outcome, more.apply(outcome.test()), Colors.NONE));
      }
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
