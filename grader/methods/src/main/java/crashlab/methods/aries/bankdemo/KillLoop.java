package crashlab.methods.aries.bankdemo;

import crashlab.methods.aries.bankdemo.Message.Kind;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Starts the bank, kills it at a random moment, and again. Each restart that finishes has its books checked. */
public final class KillLoop {
    private static final List<Kind> RESTART = List.of(Kind.OPENING, Kind.ANALYSIS, Kind.REDO, Kind.UNDO, Kind.BOOKS);
    private static final int MAX_TRANSFERS_PER_RUN = 200;
    private static final long MAX_NANOS_AFTER_A_TRANSFER = 2_000_000;

    private final Class<?> main;
    private final Path database;
    private final Path output;
    private final Random random;
    private final PrintStream out;
    private final Books books = new Books();
    private final Tally tally = new Tally();
    /** How long each stage of a restart took when it last finished. */
    private final Map<Kind, Long> stageNanos = new EnumMap<>(Kind.class);

    KillLoop(Class<?> main, Path folder, long seed, PrintStream out) {
        this.main = main;
        this.database = folder.resolve("database");
        this.output = folder.resolve("output.txt");
        this.random = new Random(seed);
        this.out = out;
    }

    /**
     * Runs the demo on the ARIES solution on the class path, in a new folder inside {@code parent}.
     *
     * @throws AssertionError if the books are wrong, or the solution throws
     */
    public static void run(Path parent, String kills, PrintStream out) throws IOException, InterruptedException {
        if (!kills.matches("0*[1-9][0-9]{0,5}")) {
            throw new InputException(
                    "the number of kills must be from 1 to 999999, not '" + Excerpt.of(kills, 40) + "'");
        }
        Path folder = Files.createTempDirectory(Files.createDirectories(parent), "bank-")
                .toAbsolutePath();
        new KillLoop(BankProcess.class, folder, new Random().nextLong(), out).run(Integer.parseInt(kills));
    }

    /** Takes the parent folder and the number of kills. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try {
            run(Path.of(arguments[0]), arguments[1], System.out);
        } catch (BankFailure | InputException e) {
            System.err.println(String.valueOf(e.getMessage()).strip());
            System.exit(e instanceof InputException ? 2 : 1);
        }
    }

    Tally run(int kills) throws IOException, InterruptedException {
        out.println("The bank's database is in " + database);
        int done = 0;
        try {
            while (done < kills) {
                runUntilKilled(done % 3 == 2);
                out.println(
                        "kill " + ++done + " " + tally.killed() + "; " + tally.count(Kind.DONE) + " transfers so far");
            }
            try (RunningBank bank = start()) {
                follow(bank, Kind.BOOKS);
            }
        } catch (BankFailure failure) {
            throw new BankFailure("\nAfter " + done + " kill(s): " + failure.getMessage()
                    + "\nThe bank was last heard from " + tally.stage() + ".\nThe database is kept in " + database
                    + "\nA real kill cannot be replayed. To find the cause, run the graded tests:"
                    + " java -jar lab.jar");
        }
        out.println(tally.summary());
        return tally;
    }

    private void runUntilKilled(boolean inRecovery) throws IOException, InterruptedException {
        try (RunningBank bank = start()) {
            long within = MAX_NANOS_AFTER_A_TRANSFER;
            if (inRecovery) {
                Kind stage = RESTART.get(random.nextInt(RESTART.size() - 1));
                follow(bank, stage);
                within = stageNanos.getOrDefault(stage, 0L);
            } else {
                follow(bank, Kind.BOOKS);
                long target = tally.count(Kind.DONE) + 1 + random.nextInt(MAX_TRANSFERS_PER_RUN);
                while (tally.count(Kind.DONE) < target) {
                    see(bank.next());
                }
            }
            LockSupport.parkNanos((long) (within * random.nextDouble()));
            bank.kill().forEach(this::see);
        }
    }

    /** Listens until a stage of the restart begins. */
    private void follow(RunningBank bank, Kind until) throws IOException, InterruptedException {
        long began = System.nanoTime();
        for (int index = 0; index <= RESTART.indexOf(until); index++) {
            see(bank.next());
            long now = System.nanoTime();
            if (index > 0) {
                stageNanos.put(RESTART.get(index - 1), now - began);
            }
            began = now;
        }
    }

    private RunningBank start() throws IOException {
        return new RunningBank(main, database, random.nextLong(), output);
    }

    private void see(Message message) {
        tally.see(message);
        books.see(message);
    }
}
