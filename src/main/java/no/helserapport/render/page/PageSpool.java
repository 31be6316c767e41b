package no.helserapport.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Shape;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Box;
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;
import no.helserapport.support.Failure;

/** Keeps finished pages in a private file, so that memory does not grow with a report's length. */
@SuppressWarnings("EnumOrdinal") // The file does not outlive the process.
final class PageSpool implements Closeable {
  private static final Look[] LOOKS = Look.values();
  private static final int BOX = 0;
  private static final int LINE = 1;
  private static final int TEXT = 2;

  private final Path path;
  private final RandomAccessFile file;
  private final List<Long> starts = new ArrayList<>(List.of(0L));

  PageSpool(Path scratch) throws IOException {
    path = Files.createTempFile(scratch, "pages", null);
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  int size() {
    return starts.size() - 1;
  }

  void add(List<Shape> page) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (Shape shape : page) {
        write(shape, out);
      }
      file.seek(starts.get(size()));
      file.write(bytes.toByteArray());
      starts.add(file.getFilePointer());
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  List<Shape> get(int page) {
    byte[] bytes = new byte[(int) (starts.get(page + 1) - starts.get(page))];
    try {
      file.seek(starts.get(page));
      file.readFully(bytes);
    } catch (IOException e) {
      throw Failure.of(e);
    }
    List<Shape> shapes = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      shapes.add(read(in));
    }
    return shapes;
  }

  @Override
  public void close() throws IOException {
    file.close();
    Files.delete(path);
  }

  private static void write(Shape shape, DataOutputStream out) throws IOException {
    if (shape instanceof Box box) {
      writeInts(out, BOX, box.look().ordinal(), box.x(), box.y(), box.width(), box.height());
    } else if (shape instanceof Line line) {
      writeInts(out, LINE, line.look().ordinal(), line.x1(), line.y1(), line.x2(), line.y2());
    } else if (shape instanceof Text text) {
      byte[] lines = String.join("\n", text.lines()).getBytes(UTF_8);
      out.writeInt(TEXT);
      out.writeInt(text.font().look().ordinal());
      out.writeFloat(text.font().size());
      writeInts(out, text.x(), text.y(), text.width(), text.align().ordinal(), lines.length);
      out.write(lines);
    }
  }

  private static void writeInts(DataOutputStream out, int... values) throws IOException {
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static Shape read(ByteBuffer in) {
    int kind = in.getInt();
    Look look = LOOKS[in.getInt()];
    return switch (kind) {
      case BOX -> new Box(look, in.getInt(), in.getInt(), in.getInt(), in.getInt());
      case LINE -> new Line(look, in.getInt(), in.getInt(), in.getInt(), in.getInt());
      default ->
          new Text(
              look.font().sized(in.getFloat()),
              in.getInt(),
              in.getInt(),
              in.getInt(),
              Align.values()[in.getInt()],
              lines(in));
    };
  }

  private static List<String> lines(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return List.of(new String(bytes, UTF_8).split("\n", -1));
  }
}
