package no.helserapport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.account.Accounts;
import no.helserapport.account.Passwords;
import no.helserapport.account.Role;
import no.helserapport.account.Terms;
import no.helserapport.batch.Installation;
import no.helserapport.generate.Generator;
import no.helserapport.store.Access;
import no.helserapport.support.Failure;

/** The leader of the health trust, who logs in to a running portal and opens the first page. */
final class LeaderVisit {
  private static final String USERNAME = "leder";
  private static final Pattern TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

  private final HttpClient browser =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .cookieHandler(new CookieManager())
          .build();
  private final String password = Passwords.generate();
  private String portal = "";

  /** Makes the leader's account. */
  LeaderVisit(Installation installation) {
    new Accounts(installation, Access.full(Worker.USER))
        .create(
            USERNAME,
            "Leder",
            new Accounts.Secret(password, false),
            null,
            new Terms(Role.LEADER, Generator.TRUST, null, null));
  }

  void logIn(String url) throws IOException, InterruptedException {
    portal = url;
    Matcher token = TOKEN.matcher(send(request("/logg-inn")).body());
    if (!token.find()) {
      throw Failure.system("The portal gave no login form");
    }
    String form =
        "brukernavn=%s&passord=%s&_csrf=%s"
            .formatted(
                USERNAME,
                URLEncoder.encode(password, UTF_8),
                URLEncoder.encode(token.group(1), UTF_8));
    send(
        request("/logg-inn")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  /** The period is the page's own choice in the month after the extract's last. */
  void openFirstPage() throws IOException, InterruptedException {
    HttpResponse<String> page =
        send(
            request(
                "/nokkeltall?periode=%s_%s"
                    .formatted(
                        YearMonth.from(Worker.YEAR.from()), YearMonth.from(Worker.YEAR.to()))));
    if (page.statusCode() != 200 || !page.body().contains("<svg")) {
      throw Failure.system(
          "The leader's page came without charts, with status " + page.statusCode());
    }
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(portal + path));
  }

  private HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
