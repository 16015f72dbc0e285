package org.driftgate.mlflow.transport;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One request and its reply, given up when the server falls silent. The JDK's own timeout ends with the headers, so a
 * body that stalls would be awaited for ever.
 */
final class Exchange implements Flow.Subscriber<List<ByteBuffer>> {
    private static final long LONGEST_ERROR = 64 << 10;
    private static final long LOOK_MILLIS = 100;

    private final WritableByteChannel destination;
    private final long limit;
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();
    private final AtomicLong received = new AtomicLong();
    private volatile boolean succeeded;
    private volatile long lastHeard = System.nanoTime();
    private volatile @Nullable IOException writeFailure;

    /** The body of a successful reply goes to the destination, and may be at most this long. */
    Exchange(WritableByteChannel destination, long limit) {
        this.destination = destination;
        this.limit = limit;
    }

    /**
     * @param heartbeat gets the bytes received so far, several times a second
     * @throws IOException if the connection fails
     * @throws UncheckedIOException if the destination does
     */
    HttpResponse<Void> run(HttpClient client, HttpRequest request, Duration silence, LongConsumer heartbeat)
            throws IOException {
        CompletableFuture<HttpResponse<Void>> reply = client.sendAsync(request, info -> {
            succeeded = info.statusCode() / 100 == 2;
            lastHeard = System.nanoTime();
            return HttpResponse.BodySubscribers.fromSubscriber(this);
        });
        try {
            while (true) {
                Optional<HttpResponse<Void>> response = await(reply);
                IOException failure = writeFailure;
                if (failure != null) {
                    throw new UncheckedIOException(failure);
                }
                if (received.get() > limit) {
                    throw new IOException("it is longer than " + Words.count(limit, "byte"));
                }
                if (response.isPresent()) {
                    return response.get();
                }
                if (System.nanoTime() - lastHeard > silence.toNanos()) {
                    throw new HttpTimeoutException(
                            "sent nothing for " + Words.number(silence.toMillis() / 1000.0) + " s");
                }
                heartbeat.accept(received.get());
            }
        } finally {
            reply.cancel(true);
        }
    }

    /** The start of the body of a reply that was not a success. */
    String errorBody() {
        return error.toString(StandardCharsets.UTF_8);
    }

    private static Optional<HttpResponse<Void>> await(Future<HttpResponse<Void>> reply) throws IOException {
        try {
            return Optional.of(reply.get(LOOK_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            throw Workers.cancelled();
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        try {
            for (ByteBuffer buffer : buffers) {
                boolean wanted = received.addAndGet(buffer.remaining()) <= (succeeded ? limit : LONGEST_ERROR);
                while (wanted && buffer.hasRemaining()) {
                    (succeeded ? destination : Channels.newChannel(error)).write(buffer);
                }
                // An error page without end counts as silence.
                if (wanted) {
                    lastHeard = System.nanoTime();
                }
            }
        } catch (IOException e) {
            writeFailure = e;
        }
    }

    // The reply's future reports both of these.
    @Override
    public void onError(Throwable failure) {}

    @Override
    public void onComplete() {}
}
