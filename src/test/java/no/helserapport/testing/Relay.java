package no.helserapport.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** Stands between the program and a test's own server on loopback, and can alter what is sent. */
public final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();

  public Relay(int serverPort, UnaryOperator<String> toServer) throws IOException {
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
            sockets.addAll(List.of(client, server));
            inBackground(() -> pump(client, server, toServer));
            inBackground(() -> pump(server, client, UnaryOperator.identity()));
          }
        });
  }

  public int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private static void pump(Socket from, Socket to, UnaryOperator<String> change)
      throws IOException {
    try (to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[65_536];
      for (int read = from.getInputStream().read(buffer);
          read > 0;
          read = from.getInputStream().read(buffer)) {
        to.getOutputStream()
            .write(change.apply(new String(buffer, 0, read, ISO_8859_1)).getBytes(ISO_8859_1));
      }
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // One side has hung up, which ends this direction.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
