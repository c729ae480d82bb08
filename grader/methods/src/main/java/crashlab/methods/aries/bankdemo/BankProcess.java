package crashlab.methods.aries.bankdemo;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.engine.NotImplementedException;
import crashlab.engine.file.StorageException;
import crashlab.engine.live.DatabaseStoppedException;
import crashlab.engine.live.LiveDatabase;
import crashlab.engine.live.RecoveryCode;
import crashlab.engine.live.RolledBackException;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.recovery.UndoPass;
import crashlab.methods.aries.Aries;
import crashlab.methods.aries.bankdemo.Message.Kind;
import crashlab.replay.sandbox.Sandbox;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;

/** The process that gets killed. It recovers the bank, shows its books, and makes transfers for ever. */
final class BankProcess {
    private static final OutputStream PARENT = new FileOutputStream(FileDescriptor.out);

    private BankProcess() {}

    /** Takes a folder and a seed. */
    public static void main(String[] args) {
        run(codeOnClassPath(), args);
    }

    static RecoveryCode codeOnClassPath() {
        Sandbox classes = Sandbox.plain(BankProcess.class.getClassLoader());
        return new RecoveryCode(
                (log, master) -> (LogManager) classes.create(Aries.LOG, log, master),
                engine -> (ForwardProcessing) classes.create(Aries.FORWARD, engine),
                engine -> (AnalysisPass) classes.create(Aries.ANALYSIS, engine),
                engine -> (RedoPass) classes.create(Aries.REDO, engine),
                engine -> (UndoPass) classes.create(Aries.UNDO, engine));
    }

    static void run(RecoveryCode code, String[] args) {
        // What the solution prints must not get among the messages.
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> die(thrown));
        ProcessHandle.current().parent().ifPresent(BankProcess::dieWith);
        RecoveryCode announced = new RecoveryCode(
                code.log(),
                code.forward(),
                announcing(Kind.ANALYSIS, code.analysis()),
                announcing(Kind.REDO, code.redo()),
                announcing(Kind.UNDO, code.undo()));
        say(Message.of(Kind.OPENING));
        LiveDatabase database = LiveDatabase.open(Path.of(args[0]), announced, Bank.SETTINGS);
        say(new Message(Kind.BOOKS, new Bank(database).books()));
        Random seeds = new Random(Long.parseLong(args[1]));
        for (int each = 0; each < Bank.TELLERS; each++) {
            int teller = each;
            Random random = new Random(seeds.nextLong());
            new Thread(() -> serve(database, teller, random), "teller-" + teller).start();
        }
    }

    private static void serve(LiveDatabase database, int teller, Random random) {
        Bank bank = new Bank(database);
        while (true) {
            Transfer transfer = Bank.randomTransfer(teller, random);
            say(new Message(Kind.TRYING, transfer.numbers()));
            try {
                bank.make(transfer);
                say(Message.of(Kind.DONE, (long) teller, database.logForces()));
            } catch (RolledBackException e) {
                say(Message.of(
                        e.reason() == RolledBackException.Reason.DEADLOCK ? Kind.DEADLOCK : Kind.OVERDRAFT,
                        (long) teller));
            }
        }
    }

    private static <T> Function<RecoveryContext, T> announcing(Kind stage, Function<RecoveryContext, T> pass) {
        return engine -> {
            say(Message.of(stage));
            return pass.apply(engine);
        };
    }

    private static synchronized void say(Message message) {
        try {
            PARENT.write(message.line().getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private static void dieWith(ProcessHandle parent) {
        parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
    }

    private static synchronized void die(Throwable thrown) {
        Throwable cause = thrown instanceof DatabaseStoppedException
                ? Objects.requireNonNullElse(thrown.getCause(), thrown)
                : thrown;
        if (cause instanceof NotImplementedException) {
            System.err.println(cause.getMessage() + " is not written yet. The demo needs all five tasks.");
        } else if (cause instanceof StorageException) {
            System.err.println(cause.getMessage());
        } else {
            cause.printStackTrace(System.err);
        }
        Runtime.getRuntime().halt(1);
    }
}
