package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import no.helserapport.support.Period;
import no.helserapport.testing.TestSite;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, used by the words on the page. It reaches nothing but loopback. */
final class Browser implements AutoCloseable {
  private static final Path SCREENSHOTS = Path.of("target", "screenshots");
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  final ChromeDriver driver;
  private final String base;
  private final Path downloads;

  /** Skips the test where Chromium and its driver are not on the PATH. */
  Browser(String base, Path folder) {
    Optional<Path> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
    Optional<Path> chromedriver = onPath("chromedriver");
    TestSite.assume(
        chromium.isPresent() && chromedriver.isPresent(),
        "chromium and chromedriver are not on the PATH");
    this.base = base;
    this.downloads = folder.resolve("downloads");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get().toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1280,1000",
        "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "credentials_enable_service",
            false,
            "profile.password_manager_leak_detection",
            false));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.get().toFile())
                .build(),
            options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
  }

  private static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  void open(String path) {
    driver.get(base + path);
  }

  /** Logs in with the keyboard alone. */
  void login(String username, String password) {
    driver.manage().deleteAllCookies();
    open("/logg-inn");
    leaving(
        () -> {
          press(Keys.TAB, Keys.ENTER);
          press(Keys.TAB, Keys.TAB, username, Keys.TAB, password, Keys.ENTER);
        });
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /**
   * Presses Enter on the first link or button that starts with this text, and awaits the next page.
   */
  void go(String text) {
    leaving(() -> control(text).sendKeys(Keys.ENTER));
  }

  WebElement control(String text) {
    return driver
        .findElements(
            By.xpath(
                "//*[self::a or self::button or self::summary][not(ancestor::thead)][starts-with(normalize-space(), '%s')]"
                    .formatted(text)))
        .stream()
        .filter(WebElement::isDisplayed)
        .findFirst()
        .orElseThrow();
  }

  WebElement field(String label) {
    return driver.findElement(
        By.xpath(
            "//label[starts-with(normalize-space(), '%s')]/*[self::input or self::select]"
                .formatted(label)));
  }

  void choose(String label, String value) {
    new Select(field(label)).selectByValue(value);
  }

  /** Typing a date would depend on the browser's language. */
  void period(Period period) {
    driver.executeScript(
        "arguments[0].value = arguments[1]", field("Fra og med"), period.from().toString());
    driver.executeScript(
        "arguments[0].value = arguments[1]", field("Til og med"), period.to().toString());
  }

  String text() {
    return String.valueOf(driver.executeScript("return document.querySelector('main').innerText"));
  }

  Path download(String text, String extension) {
    control(text).sendKeys(Keys.ENTER);
    return waiting()
        .until(
            ignored -> {
              File[] files =
                  downloads
                      .toFile()
                      .listFiles(file -> file.getName().endsWith(extension) && file.length() > 0);
              return files == null || files.length == 0 ? null : files[0].toPath();
            });
  }

  /** Holds the page to WCAG 2.1 AA and its own content security policy. */
  void inspect(String name) {
    try {
      check(name);
    } catch (AssertionError failed) {
      photograph(name);
      throw failed;
    }
  }

  private void photograph(String name) {
    try {
      Files.write(
          Files.createDirectories(SCREENSHOTS).resolve(name + ".png"),
          driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void check(String name) {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
        .as(name)
        .map(LogEntry::getMessage)
        .noneMatch(line -> line.contains("Content Security Policy"));
    // Axe spends seconds on a long table, whose later rows only repeat the markup of the first.
    driver.executeScript(
        "document.querySelectorAll('tbody tr:nth-child(n+13)').forEach(row => row.hidden = true)");
    Results results =
        new AxeBuilder()
            .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
            .disableIframeTesting()
            .setLegacyMode()
            .analyze(driver);
    driver.executeScript("document.querySelectorAll('tr').forEach(row => row.hidden = false)");
    assertThat(results.isErrored()).as("%s: %s", name, results.getErrorMessage()).isFalse();
    assertThat(results.getPasses()).as(name).isNotEmpty();
    assertThat(results.getViolations())
        .as(name)
        .map(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
        .isEmpty();
    assertThat(driver.executeScript("return document.compatMode")).as(name).isEqualTo("CSS1Compat");
    assertThat(overflowsAt(320)).as("%s scrolls sideways when narrow", name).isFalse();
  }

  private boolean overflowsAt(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    Object overflows =
        driver.executeScript("return document.documentElement.scrollWidth > window.innerWidth");
    driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    return Boolean.TRUE.equals(overflows);
  }

  private void leaving(Runnable action) {
    driver.executeScript("window.left = true");
    action.run();
    waiting()
        .ignoring(WebDriverException.class)
        .until(
            ignored ->
                driver.executeScript("return !window.left && document.readyState == 'complete'"));
  }

  private WebDriverWait waiting() {
    return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(30));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
