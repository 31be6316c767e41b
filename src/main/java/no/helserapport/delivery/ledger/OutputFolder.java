package no.helserapport.delivery.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.batch.Installation;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Scratch;
import no.helserapport.support.Sha256;
import org.jspecify.annotations.Nullable;

/** The folder of one delivery. Its files have hidden names until all of them are whole. */
public final class OutputFolder implements Closeable {
  public static final String MANIFEST = "manifest.json";

  /** A manifest that names this in its first bytes is ours. */
  public static final String PROGRAM = "Helserapport";

  private static final Pattern MESSAGE =
      Pattern.compile("(?:NPR|KPR)_[A-Z]{3}_\\d{9}_(\\d+)\\.xml");

  private final Scratch scratch;
  private final WrittenWorkbooks workbooks;
  private final @Nullable Path folder;
  private final Map<Path, Path> staged = new LinkedHashMap<>();
  private final List<Path> replaced = new ArrayList<>();

  /** Without a folder, nothing is written. */
  public OutputFolder(Installation installation, @Nullable Path folder) {
    if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
      throw Failure.usage(folder + " is a file; name a folder");
    }
    this.scratch = installation.scratch();
    this.workbooks = new WrittenWorkbooks(installation.store().jdbc());
    this.folder = folder;
  }

  /**
   * Makes sure that whatever delivery is there already can be replaced without loss.
   *
   * @param archived whether the archive has a message with this SHA-256 from the same sender
   * @return whether there is one
   */
  public boolean claim(Predicate<String> archived) throws IOException {
    if (folder == null || !Files.isDirectory(folder)) {
      return false;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Matcher message = MESSAGE.matcher(String.valueOf(file.getFileName()));
        if (!message.matches()) {
          continue;
        }
        if (!message.group(1).equals("0") && !archived.test(Sha256.of(file))) {
          throw Failure.usage(
              "%s holds another delivery (%s); name another folder"
                  .formatted(folder, message.group()));
        }
        replaced.add(file);
      }
    }
    Path manifest = folder.resolve(MANIFEST);
    if (Files.exists(manifest) && !isOurManifest(manifest)) {
      throw Failure.usage(
          folder + " holds a manifest.json that is not Helserapport's; name another folder");
    }
    return !replaced.isEmpty();
  }

  /** Where to write a file for now. */
  public @Nullable Path stage(String name) throws IOException {
    if (folder == null) {
      return null;
    }
    Path part = scratch.beside(folder.resolve(name));
    staged.put(folder.resolve(name), part);
    return part;
  }

  /** Writes the findings, under another name where {@code funn.xlsx} is the user's own. */
  public void stageWorkbook(PrivateFiles.Content content) throws IOException {
    if (folder != null) {
      Path part = Objects.requireNonNull(stage(workbooks.nameIn(folder)));
      PrivateFiles.write(part, content);
      workbooks.remember(part);
    }
  }

  /** Removes the delivery that was there, the manifest first. */
  public void clear() throws IOException {
    if (folder != null && Files.isDirectory(folder)) {
      Files.deleteIfExists(folder.resolve(MANIFEST));
      try (DirectoryStream<Path> ours = Files.newDirectoryStream(folder, workbooks::isOurs)) {
        for (Path workbook : ours) {
          Files.deleteIfExists(workbook);
        }
      }
    }
    for (Path file : replaced) {
      Files.deleteIfExists(file);
    }
  }

  /** Gives the files their names, in the order they were staged. */
  public List<Path> publish() throws IOException {
    for (Map.Entry<Path, Path> file : staged.entrySet()) {
      PrivateFiles.rename(file.getValue(), file.getKey());
    }
    return List.copyOf(staged.keySet());
  }

  @Override
  public void close() throws IOException {
    for (Path part : staged.values()) {
      Files.deleteIfExists(part);
    }
  }

  private static boolean isOurManifest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(100), UTF_8).contains(PROGRAM);
    }
  }
}
