package no.helserapport.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A user agent over real HTTP. It keeps cookies, follows no redirect by itself, and notes each
 * address.
 */
public final class Client {
  private static final Pattern TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

  final CookieManager cookies = new CookieManager();
  final List<String> addresses = new ArrayList<>();
  private final HttpClient http;
  private final String base;
  private String token = "";

  /** One answer. */
  public record Page(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    public String text() {
      return new String(response.body(), UTF_8);
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public String location() {
      return header("Location");
    }

    public JsonNode json() {
      return JsonMapper.shared().readTree(is(200).response.body());
    }

    public List<String> column(String key) {
      return json().get("rows").valueStream().map(row -> row.required(key).asString(null)).toList();
    }

    /** One column's values from the rows of every section. */
    List<String> everywhere(String key) {
      return json().findValues("rows").stream()
          .flatMap(rows -> rows.findValues(key).stream())
          .filter(JsonNode::isString)
          .map(JsonNode::asString)
          .toList();
    }

    public Page is(int expected) {
      assertThat(status())
          .as("%s %s gave%n%s", response.request().method(), response.uri(), text())
          .isEqualTo(expected);
      return this;
    }

    /** The first group of each match. */
    public List<String> find(String pattern) {
      return Pattern.compile(pattern)
          .matcher(text())
          .results()
          .map(match -> match.group(1))
          .toList();
    }
  }

  public Client(String base) {
    this(base, HttpClient.newBuilder());
  }

  Client(String base, HttpClient.Builder builder) {
    this.base = base;
    this.http = builder.version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();
  }

  public Page get(String path, String... headers) {
    HttpRequest.Builder request = request(path);
    return send(headers.length == 0 ? request : request.headers(headers));
  }

  /** Posts pairs of names and values with the token of the last page that had one. */
  public Page post(String path, String... fields) {
    return postBare(
        path, Stream.concat(Stream.of("_csrf", token), Stream.of(fields)).toArray(String[]::new));
  }

  public Page postBare(String path, String... fields) {
    String body =
        IntStream.range(0, fields.length / 2)
            .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
            .collect(Collectors.joining("&"));
    return send(
        request(path)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  public Page upload(String name, String content) {
    return upload(Map.of(name, content));
  }

  Page upload(Map<String, String> files) {
    String part = "--grense\r\nContent-Disposition: form-data; %s\r\n\r\n%s\r\n";
    String body =
        files.entrySet().stream()
            .map(
                file ->
                    part.formatted(
                        "name=\"filer\"; filename=\"" + file.getKey() + "\"", file.getValue()))
            .collect(
                Collectors.joining("", part.formatted("name=\"_csrf\"", token), "--grense--\r\n"));
    return send(
        request("/opplasting")
            .header("Content-Type", "multipart/form-data; boundary=grense")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  public Page follow(Page first) {
    Page page = first;
    while (page.status() == 302) {
      page = get(page.location());
    }
    return page;
  }

  /** Posts a form, and gives the page that it leads to. */
  public Page submit(String path, String... fields) {
    return follow(post(path, fields));
  }

  /** Runs a report for the sample's period, and gives the address of its result. */
  public String search(String report, String... fields) {
    String[] all =
        Stream.concat(Stream.of("from", "2025-11-01", "to", "2026-11-30"), Stream.of(fields))
            .toArray(String[]::new);
    return post("/rapporter/" + report, all).is(302).location();
  }

  public Page json(String report, String... fields) {
    return get(search(report, fields) + "/json").is(200);
  }

  /** Tries to log in, and gives the address that the portal answers with. */
  public String tryLogin(String username, String password) {
    get("/logg-inn").is(200);
    return post("/logg-inn", "brukernavn", username, "passord", password).is(302).location();
  }

  public Client login(String username, String password) {
    assertThat(tryLogin(username, password)).isEqualTo("/");
    get("/passord").is(200);
    return this;
  }

  public String sessionId() {
    return cookies.getCookieStore().getCookies().get(0).getValue();
  }

  private HttpRequest.Builder request(String path) {
    addresses.add(path);
    return HttpRequest.newBuilder(URI.create(base).resolve(path));
  }

  private Page send(HttpRequest.Builder request) {
    try {
      Page page = new Page(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
      TOKEN.matcher(page.text()).results().findFirst().ifPresent(match -> token = match.group(1));
      return page;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
