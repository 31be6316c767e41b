package no.helserapport.portal;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.portal.leader.LeaderOverviews;
import no.helserapport.portal.security.IdentityProvider;
import no.helserapport.portal.web.PortalSettings;
import no.helserapport.portal.web.ServerLog;
import no.helserapport.schedule.Schedules;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** A running portal, with the schedules that it shows and starts. */
public final class Portal implements AutoCloseable {
  private final ConfigurableApplicationContext context;
  private final Schedules schedules;
  private final String url;

  private Portal(ConfigurableApplicationContext context, Schedules schedules, String url) {
    this.context = context;
    this.schedules = schedules;
    this.url = url;
  }

  /**
   * Starts to listen. An address or port of null is taken from the settings; port 0 is any free.
   */
  public static Portal start(
      Installation installation,
      @Nullable String address,
      @Nullable Integer port,
      Consumer<String> messages) {
    PortalSettings settings = PortalSettings.of(installation.site(), address, port);
    Schedules schedules = new Schedules(installation, messages);
    try {
      ConfigurableApplicationContext context =
          application(installation, settings, schedules, messages).run();
      int bound = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
      return new Portal(context, schedules, settings.url(bound));
    } catch (IOException | RuntimeException e) {
      schedules.close();
      if (NestedExceptionUtils.getMostSpecificCause(e) instanceof BindException cause) {
        throw Failure.system(
            "The portal cannot listen on "
                + settings.url(settings.port())
                + ": "
                + cause.getMessage());
      }
      throw Failure.of(e);
    }
  }

  /** Refuses what {@link #start} would, and otherwise says where the portal will listen. */
  public static String checkSettings(Site site) {
    PortalSettings settings = PortalSettings.of(site, null, null);
    return "The portal will listen on " + settings.url(settings.port());
  }

  /** Fails unless the login provider gives its configuration. */
  public static void checkProvider(Site site) {
    IdentityProvider provider = new IdentityProvider(site.settings());
    try {
      provider.client();
    } catch (RuntimeException e) {
      throw Failure.system(
          "The provider at portal.oidc.issuer did not give its configuration: "
              + Failure.of(e).getMessage());
    }
  }

  private static SpringApplication application(
      Installation installation,
      PortalSettings settings,
      Schedules schedules,
      Consumer<String> messages)
      throws IOException {
    Path temporary = PrivateFiles.createDirectories(installation.scratch().newPath("-portal"));
    ConfigurableEnvironment environment = new AbstractEnvironment() {};
    environment
        .getPropertySources()
        .addFirst(
            new MapPropertySource(
                "portal", settings.springProperties(installation.settings(), temporary)));
    SpringApplication application = new SpringApplication(WebConfiguration.class);
    application.setEnvironment(environment);
    application.setWebApplicationType(WebApplicationType.SERVLET);
    application.setBannerMode(Banner.Mode.OFF);
    application.setLogStartupInfo(false);
    application.setRegisterShutdownHook(false);
    // Objects registered this way are not closed with the context.
    List<Object> given =
        List.of(
            installation,
            installation.store(),
            installation.settings(),
            settings,
            schedules,
            new ServerLog(messages));
    application.addInitializers(
        context ->
            given.forEach(
                bean ->
                    context.getBeanFactory().registerSingleton(bean.getClass().getName(), bean)));
    return application;
  }

  public String url() {
    return url;
  }

  /** From here on the jobs also run at their own times, and the leaders' pages are made ahead. */
  public void startScheduler() {
    schedules.startScheduler();
    context.getBean(LeaderOverviews.class).startMakingAhead();
  }

  /**
   * Waits until the process is told to stop, or this thread is interrupted. Stopping then waits for
   * this thread, so that the caller can close the portal and the store in order.
   */
  public void awaitStop() {
    Thread serving = Thread.currentThread();
    CountDownLatch stop = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              stop.countDown();
              awaitCleanUp(serving);
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      stop.await();
    } catch (InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  /** The main thread never ends while hooks run: it blocks in {@code System.exit}. */
  private static void awaitCleanUp(Thread serving) {
    Instant limit = Instant.now().plusSeconds(30);
    try {
      while (serving.isAlive() && !isExiting(serving) && Instant.now().isBefore(limit)) {
        serving.join(50);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isExiting(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
        .anyMatch(
            frame ->
                frame.getClassName().equals("java.lang.System")
                    && frame.getMethodName().equals("exit"));
  }

  ApplicationContext context() {
    return context;
  }

  @Override
  public void close() {
    try (schedules) {
      context.close();
    }
  }
}
