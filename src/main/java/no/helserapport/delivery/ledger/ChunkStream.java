package no.helserapport.delivery.ledger;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Supplier;

/** A stream of the arrays that a supplier gives, up to the first empty one. */
public final class ChunkStream extends InputStream {
  public static final byte[] END = new byte[0];

  private final Supplier<byte[]> next;
  private ByteArrayInputStream piece = new ByteArrayInputStream(END);
  private boolean ended;

  public ChunkStream(Supplier<byte[]> next) {
    this.next = next;
  }

  @Override
  public int read() {
    return current().read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    return length == 0 ? 0 : current().read(bytes, offset, length);
  }

  private ByteArrayInputStream current() {
    if (!ended && piece.available() == 0) {
      piece = new ByteArrayInputStream(next.get());
      ended = piece.available() == 0;
    }
    return piece;
  }
}
