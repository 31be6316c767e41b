package no.helserapport.crash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.support.PrivateFiles;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;

/** A copy of a site's store and files, which the site can be taken back to. */
record SavedSite(EmbeddedSite site, String name) {

  static SavedSite of(EmbeddedSite site, String name) throws IOException {
    copyDatabase(site, "postgres", name);
    copyFiles(site.path(""), site.path("saved/" + name));
    return new SavedSite(site, name);
  }

  void goBack() throws IOException {
    copyDatabase(site, name, "postgres");
    copyFiles(site.path("saved/" + name), site.path(""));
  }

  static void copyDatabase(EmbeddedSite site, String from, String to) {
    site.disconnect();
    try (SingleConnectionDataSource other = site.connect("template1")) {
      JdbcClient admin = JdbcClient.create(other);
      admin.sql("drop database if exists " + to + " with (force)").update();
      admin.sql("create database " + to + " template " + from + " strategy file_copy").update();
    }
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    for (Path old : ownFiles(Files.createDirectories(to))) {
      PrivateFiles.deleteTree(old);
    }
    Files.createDirectories(to.resolve("data"));
    for (Path own : ownFiles(from)) {
      FileSystemUtils.copyRecursively(own, to.resolve(from.relativize(own)));
    }
  }

  private static List<Path> ownFiles(Path root) {
    return Stream.of(root, root.resolve("data"))
        .filter(Files::isDirectory)
        .flatMap(folder -> Stream.of(folder.toFile().list()).map(folder::resolve))
        .filter(path -> Stream.of("data", "saved", "postgres", "tmp").noneMatch(path::endsWith))
        .toList();
  }
}
