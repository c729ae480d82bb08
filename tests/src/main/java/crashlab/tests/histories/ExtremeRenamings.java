package crashlab.tests.histories;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.records.RecordFile;
import crashlab.engine.records.SlottedPage;
import crashlab.replay.scenario.Renaming;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.scenario.Setup;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;

/** Renamings that must change nothing: each gives a script unusual names, places or values. */
final class ExtremeRenamings {
    private static final long TWO_TO_THE_31 = 1L << 31;
    private static final long TWO_TO_THE_32 = 1L << 32;
    private static final int LONGER = 40;
    private static final String DIGITS = "12345678";
    private static final byte[] EDGES = {0, 0, 5, Byte.MIN_VALUE, -1};

    /**
     * Between them, numbers collide or change their order in every narrower type, as doubles, as hash codes and as
     * text.
     */
    static final List<UnaryOperator<Scenario>> OF_NAMES = List.of(
            script -> names(
                    script, txn -> Long.MAX_VALUE - (txn - 1), page -> -page, new Setup.Lsns(TWO_TO_THE_31 - 25, 10)),
            script -> names(
                    script,
                    txn -> (txn - 1) * TWO_TO_THE_32,
                    page -> (page - 1) << 16,
                    new Setup.Lsns(0, TWO_TO_THE_32)),
            script -> offsets(
                    names(
                            script,
                            txn -> txn * (TWO_TO_THE_32 + 1),
                            page -> page << 8,
                            new Setup.Lsns(999_999_999_999_000_001L, 3)),
                    253),
            script -> offsets(
                    names(
                            script,
                            txn -> (txn % 2 * 99 + txn) * 3_000_000_000L,
                            page -> page % 2 * 800 + page * 10 - 2,
                            new Setup.Lsns(TWO_TO_THE_32 - 25, 1_000_000_000_000L)),
                    126),
            script -> names(script, ExtremeRenamings::prefix, ExtremeRenamings::prefix, new Setup.Lsns(1, 1)));

    private ExtremeRenamings() {}

    /** Bytes at the edges of their range, which often are there already. Records start with a zero. */
    static Scenario edgeValues(Scenario script, Random random) {
        return Renaming.records(
                Renaming.values(script, value -> filled(value.length(), () -> EDGES[random.nextInt(EDGES.length)])),
                record -> record.length() > 1
                        ? Bytes.zeros(record.get(0) / 2)
                        : Bytes.of((byte) 0, (byte) -record.get(0)));
    }

    /** Only 0 and 5, on two bytes of each page. Writes that locks then forbid are left out. */
    static Scenario twoValues(Scenario script, Random random) {
        return ScriptRules.repair(Renaming.values(
                Renaming.offsets(script, offset -> offset / 5 % 2),
                value -> Bytes.of((byte) (random.nextBoolean() ? 0 : 5))));
    }

    /** Long values that differ in one byte, with short ones among them. */
    static Scenario longValues(Scenario script, Random random) {
        Scenario wide = Renaming.offsets(
                script.withSetup(
                        script.setup().withPageSize(LONGER * script.setup().pageSize())),
                offset -> LONGER * offset);
        wide = Renaming.values(
                wide,
                value -> random.nextInt(4) == 0
                        ? value
                        : filled(LONGER * value.length(), () -> 7)
                                .with(random.nextInt(LONGER * value.length()), value.slice(0, 1)));
        return Renaming.records(
                wide,
                record -> filled(SlottedPage.MAX_RECORD_BYTES, () -> -1)
                        .with(SlottedPage.MAX_RECORD_BYTES - record.length(), record));
    }

    /** Moves every write up by {@code shift}, on pages that are that much larger. */
    static Scenario offsets(Scenario script, int shift) {
        return Renaming.offsets(script, offset -> offset + shift)
                .withSetup(script.setup().withPageSize(script.setup().pageSize() + shift));
    }

    static Bytes filled(int length, IntSupplier each) {
        byte[] bytes = new byte[length];
        for (int index = 0; index < length; index++) {
            bytes[index] = (byte) each.getAsInt();
        }
        return Bytes.of(bytes);
    }

    /** 1, 12, 123 and so on, so that one name is the beginning of the next. */
    private static long prefix(long number) {
        return number <= DIGITS.length() ? Long.parseLong(DIGITS.substring(0, (int) number)) : number + DIGITS.length();
    }

    /** Page ids wrap round to those that plain writes may use. */
    private static Scenario names(Scenario script, LongUnaryOperator txns, LongUnaryOperator pages, Setup.Lsns lsns) {
        Setup setup = script.setup();
        long pageIds = TransactionSteps.Kind.OPERATION.fits(setup) ? RecordFile.HEADER.value() : TWO_TO_THE_31;
        Scenario renamed = Renaming.txns(script, txn -> new TxnId(txns.applyAsLong(txn.value())));
        renamed = Renaming.pages(
                renamed, page -> new PageId((int) Math.floorMod(pages.applyAsLong(page.value()), pageIds)));
        return setup.method().usesLogDevice(setup.test()) ? renamed : renamed.withSetup(setup.withLsns(lsns));
    }
}
