package no.helserapport.source;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;

/**
 * PostgreSQL's JDBC driver, and those whose jars the site has put in its folder {@code drivers}.
 */
final class Drivers implements AutoCloseable {
  private static final String FOLDER = "drivers";

  private final Site site;
  private final URLClassLoader loader;

  Drivers(Site site) throws IOException {
    this.site = site;
    List<URL> jars = new ArrayList<>();
    for (Path jar : site.files(FOLDER, ".jar")) {
      jars.add(jar.toUri().toURL());
    }
    loader = new URLClassLoader(jars.toArray(URL[]::new), Drivers.class.getClassLoader());
  }

  Driver forUrl(String url) throws SQLException {
    Path folder = site.directory().resolve(FOLDER);
    try {
      for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
        if (driver.acceptsURL(url)) {
          return driver;
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw Failure.usage("A driver in " + folder + " cannot be loaded: " + e.getMessage());
    }
    Matcher kind = Pattern.compile("jdbc:\\w+").matcher(url);
    throw Failure.usage(
        kind.lookingAt()
            ? "No driver takes this "
                + kind.group()
                + " URL; check it, or put the driver's jar in "
                + folder
            : "The source's url must be a JDBC URL, such as jdbc:postgresql://host:5432/database");
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
