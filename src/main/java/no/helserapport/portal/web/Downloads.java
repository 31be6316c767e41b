package no.helserapport.portal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import no.helserapport.support.PrivateFiles;
import org.springframework.http.ContentDisposition;

/** Sends a file. Its name is encoded, so no text in it can break the header. */
public final class Downloads {
  private Downloads() {}

  public static void send(
      HttpServletResponse response,
      String name,
      String type,
      long size,
      PrivateFiles.Content content)
      throws IOException {
    response.setContentType(type);
    response.setContentLengthLong(size);
    response.setHeader(
        "Content-Disposition",
        ContentDisposition.attachment().filename(name, UTF_8).build().toString());
    content.writeTo(response.getOutputStream());
  }
}
