package no.helserapport.delivery.writing;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import no.helserapport.delivery.ledger.ChunkStream;
import no.helserapport.support.Failure;

/** Hands what is written to a reader on a thread of its own, with a few megabytes in between. */
final class ThreadPipe extends OutputStream {
  private static final int WAITING_PIECES = 64;

  /** The other thread's work. */
  @FunctionalInterface
  interface Receiver {
    void read(InputStream in) throws Exception;
  }

  private final BlockingQueue<byte[]> pieces = new ArrayBlockingQueue<>(WAITING_PIECES);
  private final FutureTask<Boolean> task;
  private final Thread thread;

  ThreadPipe(String name, Receiver receiver) {
    task =
        new FutureTask<>(
            () -> {
              receiver.read(new ChunkStream(this::take));
              return true;
            });
    thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void write(int value) {
    put(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (length > 0) {
      put(Arrays.copyOfRange(bytes, offset, offset + length));
    }
  }

  /** Waits for the reader to finish, and throws what it threw. */
  void finish() {
    put(ChunkStream.END);
    await();
  }

  /** Stops a reader that has not finished, so that it can no longer create a file. */
  @Override
  public void close() {
    task.cancel(true);
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private void put(byte[] piece) {
    try {
      while (!task.isDone()) {
        if (pieces.offer(piece, 50, TimeUnit.MILLISECONDS)) {
          return;
        }
      }
      await();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private void await() {
    try {
      task.get();
    } catch (ExecutionException e) {
      throw Failure.of(e);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static Failure interrupted() {
    Thread.currentThread().interrupt();
    return Failure.system("The export was interrupted");
  }

  private byte[] take() {
    try {
      return pieces.take();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }
}
