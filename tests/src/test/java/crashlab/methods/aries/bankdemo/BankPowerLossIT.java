package crashlab.methods.aries.bankdemo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.file.FragileDisk;
import crashlab.engine.file.StorageException;
import crashlab.engine.live.DatabaseStoppedException;
import crashlab.engine.live.LiveDatabase;
import crashlab.engine.live.RecoveryCode;
import crashlab.engine.live.RolledBackException;
import crashlab.engine.live.Settings;
import crashlab.engine.live.Solutions;
import crashlab.methods.aries.bankdemo.Message.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The bank's threads under group commit, with the power cut at random disk operations, also during recovery. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BankPowerLossIT {
    private static final Settings SETTINGS = new Settings(Bank.SETTINGS.pageSize(), 4, 3000);

    private final Random random = new Random(1);
    private final Tally tally = new Tally();
    private final AtomicInteger callsUnderWay = new AtomicInteger();
    private final RecoveryCode code = Solutions.withForward((method, arguments, engine, reference) -> {
        // The pool calls beforePageWrite from inside other calls.
        int weight = method.equals("beforePageWrite") ? 0 : 1;
        try {
            assertThat(callsUnderWay.addAndGet(weight))
                    .as("calls under way at once")
                    .isLessThanOrEqualTo(1);
            reference.run();
        } finally {
            callsUnderWay.addAndGet(-weight);
        }
    });

    @TempDir
    Path temp;

    private FragileDisk disk;

    @Test
    void theBooksAreRightAfterEveryPowerCut() throws Exception {
        for (int bank = 0; bank < 20; bank++) {
            Books books = new Books();
            disk = new FragileDisk();
            for (int run = 0; run < 15; run++) {
                disk.failAfter(random.nextInt(run % 3 == 2 ? 40 : 300), "stopped");
                live(temp.resolve("bank" + bank), books);
                disk.losePower(random);
            }
        }
        assertThat(tally.count(Kind.BOOKS)).isGreaterThan(100);
        assertThat(tally.count(Kind.DONE)).isGreaterThan(500);
    }

    private void live(Path folder, Books books) throws InterruptedException {
        ExecutorService tellers = Executors.newFixedThreadPool(Bank.TELLERS);
        try (LiveDatabase database = LiveDatabase.open(disk.openFolder(folder, SETTINGS.pageSize()), code, SETTINGS)) {
            Bank bank = new Bank(database);
            tell(books, new Message(Kind.BOOKS, bank.books()));
            List<Callable<Void>> work = new ArrayList<>();
            for (int each = 0; each < Bank.TELLERS; each++) {
                int teller = each;
                Random own = new Random(random.nextLong());
                work.add(() -> serve(bank, books, teller, own));
            }
            for (Future<Void> teller : tellers.invokeAll(work)) {
                assertThatThrownBy(teller::get).hasMessageEndingWith(": stopped");
            }
        } catch (StorageException | DatabaseStoppedException e) {
            assertThat(e).hasMessageEndingWith(": stopped");
        } finally {
            tellers.shutdown();
        }
    }

    private Void serve(Bank bank, Books books, int teller, Random own) {
        while (true) {
            Transfer transfer = Bank.randomTransfer(teller, own);
            tell(books, new Message(Kind.TRYING, transfer.numbers()));
            try {
                bank.make(transfer);
                tell(books, Message.of(Kind.DONE, (long) teller, 0L));
            } catch (RolledBackException e) {
                tell(books, Message.of(Kind.DEADLOCK, (long) teller));
            }
        }
    }

    private synchronized void tell(Books books, Message message) {
        tally.see(message);
        books.see(message);
    }
}
