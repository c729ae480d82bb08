package crashlab.methods.aries.bankdemo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One run of the bank's process, seen from outside. */
final class RunningBank implements AutoCloseable {
    private static final int SILENT_SECONDS = 45;
    private static final int OUTPUT_LINES_SHOWN = 25;

    private final Process process;
    private final Path output;
    /** An empty element ends the messages. */
    private final BlockingQueue<Optional<Message>> messages = new LinkedBlockingQueue<>();

    RunningBank(Class<?> main, Path database, long seed, Path output) throws IOException {
        this.output = output;
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                main.getName(),
                database.toString(),
                Long.toString(seed));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = builder.redirectError(output.toFile()).start();
        Thread listener = new Thread(this::listen, "bank-listener");
        listener.setDaemon(true);
        listener.start();
    }

    /** The next message of a bank that is meant to be alive. */
    Message next() throws IOException, InterruptedException {
        Optional<Message> message = messages.poll(SILENT_SECONDS, TimeUnit.SECONDS);
        if (message == null) {
            throw new BankFailure(
                    "The bank has done nothing for " + SILENT_SECONDS + " seconds. Look for an endless loop.");
        } else if (message.isEmpty()) {
            throw stoppedByItself();
        }
        return message.get();
    }

    /** Sends SIGKILL, and returns all that the bank had still said. */
    List<Message> kill() throws IOException, InterruptedException {
        if (!process.isAlive()) {
            throw stoppedByItself();
        }
        close();
        List<Message> rest = new ArrayList<>();
        for (Optional<Message> message = messages.take(); message.isPresent(); message = messages.take()) {
            rest.add(message.get());
        }
        return rest;
    }

    @Override
    public void close() {
        // Through the handle, since Process.destroyForcibly also closes the pipe with its last messages.
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    private void listen() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            lines.lines().map(Message::parse).filter(Optional::isPresent).forEach(messages::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            messages.add(Optional.empty());
        }
    }

    private BankFailure stoppedByItself() throws IOException, InterruptedException {
        process.waitFor();
        List<String> lines =
                new String(Files.readAllBytes(output), UTF_8).lines().toList();
        return new BankFailure("The bank stopped by itself. Its last output:\n"
                + String.join("\n", lines.subList(Math.max(0, lines.size() - OUTPUT_LINES_SHOWN), lines.size())));
    }
}
