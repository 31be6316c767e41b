package no.helserapport.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import no.helserapport.portal.web.WithoutLogin;
import no.helserapport.support.Resources;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The two files that pages refer to. They are the only answers that a browser may keep. */
@WithoutLogin
@Controller
class Assets {
  @GetMapping("/portal.css")
  ResponseEntity<byte[]> stylesheet() {
    return asset("portal/portal.css", "text/css;charset=UTF-8");
  }

  @GetMapping("/ikon.svg")
  ResponseEntity<byte[]> icon() {
    return asset("portal/ikon.svg", "image/svg+xml");
  }

  private static ResponseEntity<byte[]> asset(String resource, String type) {
    return ResponseEntity.ok()
        .contentType(MediaType.parseMediaType(type))
        .cacheControl(CacheControl.maxAge(Duration.ofHours(1)))
        .body(Resources.text(resource).getBytes(UTF_8));
  }
}
