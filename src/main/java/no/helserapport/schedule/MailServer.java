package no.helserapport.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import org.springframework.mail.MailException;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** The site's SMTP server. */
final class MailServer {
  private final JavaMailSenderImpl sender = new JavaMailSenderImpl();
  private final String from;

  private MailServer(String host, Settings settings) {
    String security =
        settings.text(
            "mail.security",
            Set.of("localhost", "127.0.0.1", "::1").contains(host) ? "none" : "starttls");
    if (!Set.of("none", "starttls", "tls").contains(security)) {
      throw Failure.usage("The setting mail.security must be none, starttls or tls");
    }
    from = settings.text("mail.from", "helserapport@localhost");
    sender.setHost(host);
    sender.setPort(settings.integer("mail.port", security.equals("tls") ? 465 : 25));
    sender.setDefaultEncoding("UTF-8");
    settings.find("mail.user").ifPresent(sender::setUsername);
    settings.find("mail.password").ifPresent(sender::setPassword);
    Properties smtp = sender.getJavaMailProperties();
    smtp.setProperty("mail.from", from);
    smtp.setProperty("mail.smtp.auth", String.valueOf(settings.find("mail.user").isPresent()));
    smtp.setProperty("mail.smtp.starttls.enable", String.valueOf(security.equals("starttls")));
    smtp.setProperty("mail.smtp.starttls.required", String.valueOf(security.equals("starttls")));
    smtp.setProperty("mail.smtp.ssl.enable", String.valueOf(security.equals("tls")));
    smtp.setProperty("mail.smtp.ssl.checkserveridentity", "true");
    List.of("connectiontimeout", "timeout", "writetimeout")
        .forEach(limit -> smtp.setProperty("mail.smtp." + limit, "20000"));
  }

  static Optional<MailServer> of(Settings settings) {
    return settings.find("mail.host").map(host -> new MailServer(host, settings));
  }

  /**
   * Sends plain text to each of some addresses with commas between, so that a mistyped one does not
   * keep the others from being told. Gives the failures by address.
   */
  Map<String, Failure> send(String recipients, String subject, String text) {
    Map<String, Failure> failures = new LinkedHashMap<>();
    for (String address : recipients.split("\\s*[,;]\\s*", 0)) {
      try {
        sender.send(message(address, subject, text));
      } catch (MailException e) {
        failures.put(
            address,
            Failure.system(
                "E-mail could not be sent to %s through %s:%d: %s"
                    .formatted(
                        address,
                        sender.getHost(),
                        sender.getPort(),
                        e.getMostSpecificCause().getMessage())));
      }
    }
    return failures;
  }

  private SimpleMailMessage message(String address, String subject, String text) {
    SimpleMailMessage message = new SimpleMailMessage();
    message.setFrom(from);
    message.setTo(address);
    message.setSubject(subject.replaceAll("\\R", " "));
    message.setText(text);
    return message;
  }
}
