package no.helserapport.schedule;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import org.springframework.mail.MailException;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** The site's SMTP server. */
public final class MailServer {
  /** Directories lock an account after a few wrong passwords, so a refused one rests for a day. */
  private static final Duration REST = Duration.ofDays(1);

  private final JavaMailSenderImpl sender = new JavaMailSenderImpl();
  private final String from;
  private final Path refusal;

  private MailServer(String host, Settings settings) {
    String security =
        settings.text(
            "mail.security",
            Set.of("localhost", "127.0.0.1", "::1").contains(host) ? "none" : "starttls");
    if (!Set.of("none", "starttls", "tls").contains(security)) {
      throw Failure.usage("The setting mail.security must be none, starttls or tls");
    }
    from = settings.text("mail.from");
    refusal = settings.resolve("mail-login-refused");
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

  public static Optional<MailServer> of(Settings settings) {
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
        if (isResting()) {
          failures.put(address, refusedLogin());
        } else {
          sender.send(message(address, subject, text));
        }
      } catch (MailException e) {
        noteRefusal(e.getMostSpecificCause());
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

  /**
   * Logs in and sends nothing. It tries even a login that is resting, and a success ends the rest.
   */
  public void test() {
    try {
      sender.testConnection();
      Files.deleteIfExists(refusal);
    } catch (MessagingException e) {
      noteRefusal(e);
      throw Failure.system(
          "The mail server %s:%d did not let us in: %s"
              .formatted(sender.getHost(), sender.getPort(), e.getMessage()));
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  private boolean isResting() {
    try {
      return Files.exists(refusal)
          && Files.readString(refusal).equals(loginMark())
          && Files.getLastModifiedTime(refusal).toInstant().plus(REST).isAfter(Instant.now());
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  /** A reply that starts with 4 means that the server cannot tell just now. */
  private void noteRefusal(Throwable cause) {
    if (cause instanceof AuthenticationFailedException
        && !String.valueOf(cause.getMessage()).startsWith("4")) {
      try {
        Files.writeString(refusal, loginMark());
      } catch (IOException e) {
        throw Failure.of(e);
      }
    }
  }

  /** Enough to notice that the login has been changed, and too little to guess a password from. */
  private String loginMark() {
    return Integer.toHexString(
        Objects.hash(sender.getHost(), sender.getUsername(), sender.getPassword()) & 0xffff);
  }

  private Failure refusedLogin() {
    return Failure.system(
        "E-mail waits, since %s refused mail.user or mail.password; mend the setting, or run 'helserapport doctor' to try again"
            .formatted(sender.getHost()));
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
